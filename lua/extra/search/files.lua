-- Generated from src/extra/search/files.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local pathItem = require("reflex.core.text.paths").pathItem
local listUnignored = require("extra.git.commands").listUnignored
local BATCH_SIZE = require("extra.picker.match.batch").BATCH_SIZE
local inBackground = require("extra.process.background").inBackground
local startJob = require("extra.process.job").startJob
local programOf = require("extra.search.tools").programOf
function ____exports.withoutDot(path)
    return string.sub(path, 1, 2) == "./" and string.sub(path, 3) or path
end
--- Returns a function from the next names that a tool prints to their items.
function ____exports.pathParser()
    local previous
    return function(names)
        local items = {}
        for ____, name in ipairs(names) do
            if name ~= previous then
                items[#items + 1] = pathItem(____exports.withoutDot(name))
            end
            previous = name
        end
        return items
    end
end
local function commandOf(tool, cwd)
    if tool == "git" then
        return listUnignored({cwd = cwd})
    end
    local own = tool == "rg" and ({"--files", "--null", "--no-messages"}) or ({"--type=f", "--print0"})
    local ____array_0 = __TS__SparseArrayNew(
        programOf(tool) or tool,
        unpack(own)
    )
    __TS__SparseArrayPush(____array_0, "--color=never", "--path-separator=/")
    return {
        argv = {__TS__SparseArraySpread(____array_0)},
        cwd = cwd,
        separator = "\0"
    }
end
local function listAlone(cwd, picker)
    local parse = ____exports.pathParser()
    return inBackground(function(pause)
        local waiting = {}
        require("extra.search.walk").walk(
            cwd,
            {},
            pause,
            function(paths)
                for ____, path in ipairs(paths) do
                    do
                        local __continue13
                        repeat
                            local ____temp_1 = #waiting + 1
                            waiting[____temp_1] = path
                            if ____temp_1 < BATCH_SIZE then
                                __continue13 = true
                                break
                            end
                            picker.addItems(parse(waiting))
                            waiting = {}
                            pause()
                            __continue13 = true
                        until true
                        if not __continue13 then
                            break
                        end
                    end
                end
            end
        )
        picker.addItems(parse(waiting))
        picker.finish()
    end)
end
function ____exports.listFiles(tool, cwd, picker)
    if tool == "fallback" then
        return listAlone(cwd, picker)
    end
    local parse = ____exports.pathParser()
    local isEmpty = true
    local stop
    stop = startJob(
        commandOf(tool, cwd),
        function(names)
            if isEmpty then
                isEmpty = #names == 0
            end
            if not picker.addItems(parse(names)) then
                stop()
            end
        end,
        function(status, stderr)
            local ____temp_2
            if isEmpty and status ~= 0 and stderr ~= "" then
                ____temp_2 = picker.fail((tool .. ": ") .. stderr)
            else
                ____temp_2 = picker.finish()
            end
            return ____temp_2
        end
    )
    return stop
end
return ____exports
