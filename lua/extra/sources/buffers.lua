-- Generated from src/extra/sources/buffers.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local bufferLabel = require("reflex.core.text.paths").bufferLabel
local pathParts = require("extra.items.places").pathParts
local earlierBuffers = require("extra.items.recent").earlierBuffers
local readOptions = require("extra.options").readOptions
____exports.options = {include_current = {type = "boolean", default = true}, include_unlisted = {type = "boolean", default = false}}
____exports.source = function(given, cwd)
    local ____readOptions_result_0 = readOptions("buffers", ____exports.options, given)
    local include_current = ____readOptions_result_0.include_current
    local include_unlisted = ____readOptions_result_0.include_unlisted
    local buffers = __TS__ArrayMap(
        earlierBuffers(),
        function(____, ____bindingPattern0)
            local bufnr
            bufnr = ____bindingPattern0.bufnr
            return bufnr
        end
    )
    if include_current then
        buffers[#buffers + 1] = vim.api.nvim_get_current_buf()
    end
    local items = __TS__ArrayMap(
        __TS__ArrayFilter(
            buffers,
            function(____, buffer) return include_unlisted or vim.bo[buffer].buflisted end
        ),
        function(____, bufnr) return {
            text = bufferLabel(bufnr, cwd),
            bufnr = bufnr
        } end
    )
    local function isModified(buffer)
        return vim.api.nvim_buf_is_valid(buffer) and vim.bo[buffer].modified
    end
    return {
        name = "Buffers",
        items = items,
        hasFileIcons = true,
        listsFiles = true,
        parts = function(item) return __TS__ObjectAssign(
            {},
            pathParts(item),
            {note = isModified(item.bufnr) and "[+]" or nil}
        ) end
    }
end
return ____exports
