-- Generated from src/extra/search/files.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local uv = require("reflex.core.compat").uv
local ____paths = require("reflex.core.text.paths")
local joinPath = ____paths.joinPath
local pathItem = ____paths.pathItem
local listWorkTree = require("extra.git.commands").listWorkTree
local exists = require("extra.git.repository").exists
local BATCH_SIZE = require("extra.picker.match.batch").BATCH_SIZE
local inBackground = require("extra.process.background").inBackground
local startJob = require("extra.process.job").startJob
local ____scope = require("extra.search.scope")
local pathFilter = ____scope.pathFilter
local scopeFlags = ____scope.scopeFlags
local programOf = require("extra.search.tools").programOf
function ____exports.withoutDot(path)
    return string.sub(path, 1, 2) == "./" and string.sub(path, 3) or path
end
--- Returns a function from the next names that a tool prints to their items.
function ____exports.pathParser(isWanted)
    local previous
    return function(names)
        local items = {}
        for ____, name in ipairs(names) do
            local path = ____exports.withoutDot(name)
            if name ~= previous and (not isWanted or isWanted(path)) then
                items[#items + 1] = pathItem(path)
            end
            previous = name
        end
        return items
    end
end
--- The order must not depend on timing: on threads, or on whether fd is done in time to sort its first thousand.
local FLAGS = {rg = {"--files", "--null", "--no-messages", "--sort=path"}, fd = {"--type=f", "--print0", "--threads=1", "--max-buffer-time=60000"}}
local function listAlone(scope, onNames, onExit)
    return inBackground(function(pause)
        local waiting = {}
        require("extra.search.walk").walk(
            scope,
            pause,
            function(paths)
                for ____, path in ipairs(paths) do
                    do
                        local __continue11
                        repeat
                            local ____temp_0 = #waiting + 1
                            waiting[____temp_0] = path
                            if ____temp_0 < BATCH_SIZE then
                                __continue11 = true
                                break
                            end
                            onNames(waiting)
                            waiting = {}
                            pause()
                            __continue11 = true
                        until true
                        if not __continue11 then
                            break
                        end
                    end
                end
            end
        )
        onNames(waiting)
        onExit(0, "")
    end)
end
--- Git also names files that are deleted, and does not look into a submodule.
local function listByGit(____bindingPattern0, onNames, onExit)
    local ignored
    local cwd
    cwd = ____bindingPattern0.cwd
    ignored = ____bindingPattern0.ignored
    local stop
    local folders = {}
    local list
    list = function(folder)
        local function sortOut(names)
            local files = {}
            for ____, name in ipairs(names) do
                local path = folder .. name
                local ____opt_1 = uv.fs_lstat(joinPath(cwd, path))
                local kind = ____opt_1 and ____opt_1.type
                if kind == "file" then
                    files[#files + 1] = path
                end
                if kind == "directory" and exists(joinPath(cwd, path .. "/.git")) then
                    folders[#folders + 1] = joinPath(path, "")
                end
            end
            onNames(files)
        end
        return startJob(
            listWorkTree(
                {cwd = joinPath(cwd, folder)},
                ignored
            ),
            sortOut,
            function(status, stderr)
                if #folders == 0 then
                    onExit(status, stderr)
                else
                    stop = list(table.remove(folders, 1))
                end
            end
        )
    end
    stop = list("")
    return function() return stop() end
end
local function listNames(scope, onNames, onExit)
    local ____scope_3 = scope
    local tool = ____scope_3.tool
    local cwd = ____scope_3.cwd
    if tool == "fallback" then
        return listAlone(scope, onNames, onExit)
    end
    if tool == "git" then
        return listByGit(scope, onNames, onExit)
    end
    local ____array_4 = __TS__SparseArrayNew(
        programOf(tool) or tool,
        unpack(FLAGS[tool])
    )
    __TS__SparseArrayPush(
        ____array_4,
        unpack(scopeFlags(scope))
    )
    __TS__SparseArrayPush(____array_4, "--color=never", "--path-separator=/")
    local argv = {__TS__SparseArraySpread(____array_4)}
    return startJob({argv = argv, cwd = cwd, separator = "\0"}, onNames, onExit)
end
function ____exports.listFiles(scope, picker)
    local parse = ____exports.pathParser(pathFilter(scope))
    local isEmpty = true
    local stop
    stop = listNames(
        scope,
        function(names)
            if isEmpty then
                isEmpty = #names == 0
            end
            if not picker.addItems(parse(names)) then
                vim.schedule(function() return stop() end)
            end
        end,
        function(status, stderr)
            local ____temp_5
            if isEmpty and status ~= 0 and stderr ~= "" then
                ____temp_5 = picker.fail((scope.tool .. ": ") .. stderr)
            else
                ____temp_5 = picker.finish()
            end
            return ____temp_5
        end
    )
    return stop
end
return ____exports
