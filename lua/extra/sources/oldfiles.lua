-- Generated from src/extra/sources/oldfiles.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____paths = require("reflex.core.text.paths")
local fileItem = ____paths.fileItem
local fullPath = ____paths.fullPath
local pathUnder = ____paths.pathUnder
local pathParts = require("extra.items.places").pathParts
local readOptions = require("extra.options").readOptions
____exports.options = {current_dir = {type = "boolean", default = false}, preserve_order = {type = "boolean", default = false}}
____exports.source = function(given, cwd)
    local ____readOptions_result_0 = readOptions("oldfiles", ____exports.options, given)
    local current_dir = ____readOptions_result_0.current_dir
    local preserve_order = ____readOptions_result_0.preserve_order
    local items = __TS__ArrayMap(
        __TS__ArrayFilter(
            __TS__ArrayMap(
                vim.v.oldfiles or ({}),
                function(____, path) return fullPath(path) end
            ),
            function(____, path) return (not current_dir or pathUnder(cwd, path) ~= nil) and vim.fn.filereadable(path) == 1 end
        ),
        function(____, path) return fileItem(path, cwd) end
    )
    return {
        name = "Old files",
        cwd = cwd,
        items = items,
        hasFileIcons = true,
        listsFiles = true,
        parts = pathParts,
        preserveOrder = preserve_order
    }
end
return ____exports
