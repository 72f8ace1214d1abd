-- Generated from src/extra/sources/grep_live.ts by `npm run build`. Do not edit.
local __TS__ObjectAssign = require("reflex.lualib").__TS__ObjectAssign
local ____exports = {}
local attempt = require("extra.attempt").attempt
local takeSelection = require("extra.items.selection").takeSelection
local readOptions = require("extra.options").readOptions
local ____grep = require("extra.search.grep")
local GREP_TOOLS = ____grep.GREP_TOOLS
local grepOptions = ____grep.grepOptions
local grepSource = ____grep.grepSource
local searchFiles = ____grep.searchFiles
local literally = require("extra.search.pattern").literally
local chooseTool = require("extra.search.tools").chooseTool
--- Keys that come closer together than this start one search.
local DELAY_MS = 30
____exports.options = grepOptions
--- The earlier results stay until there are new ones, so that the list does not flicker.
local function replacing(picker, onReplace)
    local isCleared = false
    local function clearOnce()
        if isCleared then
            return
        end
        isCleared = true
        onReplace()
        picker.clear()
    end
    return __TS__ObjectAssign(
        {},
        picker,
        {
            addBatch = function(batch)
                clearOnce()
                return picker.addBatch(batch)
            end,
            finish = function()
                clearOnce()
                picker.finish()
            end
        }
    )
end
____exports.source = function(given, cwd)
    local wanted = readOptions("grep_live", ____exports.options, given)
    local tool = chooseTool(wanted.tool, GREP_TOOLS, cwd)
    if tool == nil then
        return nil
    end
    local stop
    local latest = 0
    local function cancel()
        latest = latest + 1
        if stop ~= nil then
            stop()
        end
    end
    local search = __TS__ObjectAssign({}, wanted, {tool = tool, pattern = "", cwd = cwd})
    local selection = takeSelection()
    local ____grepSource_result_4 = grepSource(search)
    local ____temp_5 = ("Live grep (" .. tool) .. ")"
    local ____temp_2
    if selection == nil then
        ____temp_2 = nil
    else
        ____temp_2 = literally(selection, wanted.method)
    end
    return __TS__ObjectAssign(
        {},
        ____grepSource_result_4,
        {
            name = ____temp_5,
            query = ____temp_2,
            items = {},
            onClose = cancel,
            search = function(pattern, picker)
                cancel()
                local turn = latest
                local function begin()
                    if turn == latest then
                        stop = searchFiles(
                            __TS__ObjectAssign({}, search, {pattern = pattern}),
                            replacing(
                                picker,
                                function()
                                    local ____pattern_3 = pattern
                                    search.pattern = ____pattern_3
                                    return ____pattern_3
                                end
                            )
                        )
                    end
                end
                if pattern == "" then
                    picker.setItems({})
                else
                    vim.defer_fn(
                        function() return attempt(begin) end,
                        DELAY_MS
                    )
                end
            end
        }
    )
end
return ____exports
