-- Generated from src/extra/sources/diagnostic.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local bufferLabel = require("reflex.core.text.paths").bufferLabel
local ____diagnostics = require("extra.diagnostics")
local severityName = ____diagnostics.severityName
local shownDiagnostics = ____diagnostics.shownDiagnostics
local ____places = require("extra.items.places")
local clamp = ____places.clamp
local columnParts = ____places.columnParts
local listChosenBuffer = ____places.listChosenBuffer
local padderFor = ____places.padderFor
local readOptions = require("extra.options").readOptions
local oneLine = require("extra.picker.item").oneLine
____exports.options = {get_opts = {type = "table", default = {}}, scope = {type = "string", values = {"all", "current"}, default = "all"}, sort_by = {type = "string", values = {"severity", "path", "none"}, default = "severity"}}
local SORT_KEYS = {severity = {
    "severity",
    "path",
    "lnum",
    "col",
    "message"
}, path = {
    "path",
    "severity",
    "lnum",
    "col",
    "message"
}}
local function toItem(diagnostic, cwd)
    local ____diagnostic_0 = diagnostic
    local bufnr = ____diagnostic_0.bufnr
    local lnum = ____diagnostic_0.lnum
    local col = ____diagnostic_0.col
    local end_lnum = ____diagnostic_0.end_lnum
    if end_lnum == nil then
        end_lnum = lnum
    end
    local end_col = ____diagnostic_0.end_col
    if end_col == nil then
        end_col = col
    end
    local severity = ____diagnostic_0.severity
    if severity == nil then
        severity = 1
    end
    local place = {lnum = lnum + 1, col = col + 1, end_lnum = end_lnum + 1, end_col = end_col + 1}
    return clamp(__TS__ObjectAssign(
        {},
        diagnostic,
        place,
        {
            severity = severity,
            path = bufferLabel(bufnr, cwd),
            text = ""
        }
    ))
end
local function sortBy(items, keys)
    table.sort(
        items,
        function(a, b)
            for ____, key in ipairs(keys) do
                if a[key] ~= b[key] then
                    return a[key] < b[key]
                end
            end
            return false
        end
    )
end
____exports.source = function(given)
    local ____readOptions_result_1 = readOptions("diagnostic", ____exports.options, given)
    local get_opts = ____readOptions_result_1.get_opts
    local scope = ____readOptions_result_1.scope
    local sort_by = ____readOptions_result_1.sort_by
    local cwd = vim.fn.getcwd()
    local items = __TS__ArrayMap(
        __TS__ArrayFilter(
            shownDiagnostics(
                scope == "current" and vim.api.nvim_get_current_buf() or nil,
                get_opts
            ),
            function(____, ____bindingPattern0)
                local bufnr
                bufnr = ____bindingPattern0.bufnr
                return vim.api.nvim_buf_is_valid(bufnr)
            end
        ),
        function(____, diagnostic) return toItem(diagnostic, cwd) end
    )
    if sort_by ~= "none" then
        sortBy(items, SORT_KEYS[sort_by])
    end
    local pad = padderFor(__TS__ArrayMap(
        items,
        function(____, ____bindingPattern0)
            local path
            path = ____bindingPattern0.path
            return path
        end
    ))
    for ____, item in ipairs(items) do
        item.text = (((string.sub(
            severityName(item.severity),
            1,
            1
        ) .. " │ ") .. pad(item.path)) .. " │ ") .. oneLine(item.message)
    end
    return {
        name = ("Diagnostic (" .. scope) .. ")",
        items = items,
        onClose = listChosenBuffer,
        parts = function(item) return columnParts(item, #"E │ ") end,
        spans = function(item) return {{group = "DiagnosticFloating" .. severityName(item.severity)}} end
    }
end
return ____exports
