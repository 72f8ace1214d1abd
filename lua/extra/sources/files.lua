-- Generated from src/extra/sources/files.ts by `npm run build`. Do not edit.
local ____exports = {}
local readOptions = require("extra.options").readOptions
local listFiles = require("extra.search.files").listFiles
local chooseTool = require("extra.search.tools").chooseTool
local TOOLS = {"rg", "fd", "git", "fallback"}
____exports.options = {tool = {type = "string", values = TOOLS}}
____exports.source = function(given, cwd)
    local tool = chooseTool(
        readOptions("files", ____exports.options, given).tool,
        TOOLS,
        cwd
    )
    if tool == nil then
        return nil
    end
    return {
        name = ("Files (" .. tool) .. ")",
        cwd = cwd,
        hasFileIcons = true,
        start = function(picker) return picker.onClose(listFiles(tool, cwd, picker)) end
    }
end
return ____exports
