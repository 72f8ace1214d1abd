-- Generated from src/extra/sources/grep.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local readLine = require("reflex.core.input.prompt").readLine
local takeSelection = require("extra.items.selection").takeSelection
local readOptions = require("extra.options").readOptions
local ____grep = require("extra.search.grep")
local GREP_TOOLS = ____grep.GREP_TOOLS
local grepOptions = ____grep.grepOptions
local grepSource = ____grep.grepSource
local searchFiles = ____grep.searchFiles
local chooseTool = require("extra.search.tools").chooseTool
____exports.options = __TS__ObjectAssign(
    {},
    grepOptions,
    {pattern = {
        type = "string",
        check = function(text) return __TS__StringIncludes(text, "\0") and "should not hold a NUL" or nil end
    }}
)
____exports.source = function(given, cwd)
    local wanted = readOptions("grep", ____exports.options, given)
    local tool = chooseTool(wanted.tool, GREP_TOOLS, cwd)
    if tool == nil then
        return nil
    end
    local ____temp_0
    if wanted.pattern == nil then
        ____temp_0 = takeSelection()
    else
        ____temp_0 = nil
    end
    local selection = ____temp_0
    local pattern = wanted.pattern or selection or readLine("Search files for: ")
    if pattern == nil or pattern == "" and wanted.pattern == nil then
        return nil
    end
    local search = __TS__ObjectAssign({}, wanted, {tool = tool, pattern = pattern, cwd = cwd, method = selection == nil and wanted.method or "plain"})
    return __TS__ObjectAssign(
        {},
        grepSource(search),
        {
            name = (("Grep (" .. tool) .. "): ") .. pattern,
            start = function(picker) return picker.onClose(searchFiles(search, picker)) end
        }
    )
end
return ____exports
