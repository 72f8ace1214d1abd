-- Generated from src/extra/sources/buffers.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local bufferLabel = require("reflex.core.text.paths").bufferLabel
local readOptions = require("extra.options").readOptions
____exports.options = {include_current = {type = "boolean", default = true}, include_unlisted = {type = "boolean", default = false}}
____exports.source = function(given, cwd)
    local ____readOptions_result_0 = readOptions("buffers", ____exports.options, given)
    local include_current = ____readOptions_result_0.include_current
    local include_unlisted = ____readOptions_result_0.include_unlisted
    local current = vim.api.nvim_get_current_buf()
    local items = __TS__ArrayMap(
        __TS__ArrayFilter(
            vim.api.nvim_list_bufs(),
            function(____, buffer) return (include_current or buffer ~= current) and (include_unlisted or vim.bo[buffer].buflisted) end
        ),
        function(____, bufnr) return {
            text = bufferLabel(bufnr, cwd),
            bufnr = bufnr
        } end
    )
    return {name = "Buffers", items = items, hasFileIcons = true}
end
return ____exports
