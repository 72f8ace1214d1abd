-- Generated from src/extra/sources/buf_lines.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local isUri = require("reflex.core.text.paths").isUri
local find = require("reflex.core.text.pattern").find
local linesOnDisk = require("extra.items.files").linesOnDisk
local dimBars = require("extra.items.places").dimBars
local readOptions = require("extra.options").readOptions
local ____batch = require("extra.picker.match.batch")
local BATCH_SIZE = ____batch.BATCH_SIZE
local batchOf = ____batch.batchOf
local inBackground = require("extra.process.background").inBackground
local COLLECTOR_STEP_KB = 100
local SEPARATOR = "│"
local ZERO, NINE = 48, 57
____exports.options = {scope = {type = "string", default = "all", values = {"all", "current"}}, preserve_order = {type = "boolean", default = false}}
local function listedBuffers()
    return __TS__ArrayFilter(
        vim.api.nvim_list_bufs(),
        function(____, buffer)
            local ____opt_0 = vim.bo[buffer]
            return ____opt_0 and ____opt_0.buflisted and vim.bo[buffer].buftype == ""
        end
    )
end
local function label(buffer)
    local name = vim.api.nvim_buf_get_name(buffer)
    return (name == "" and ("[Buffer " .. tostring(buffer)) .. "]" or vim.fn.fnamemodify(name, ":~:.")) .. SEPARATOR
end
--- Loading a file's buffer would pass over the question about its swap file, and leave it open for writing.
local function linesOf(buffer)
    local name = vim.api.nvim_buf_is_valid(buffer) and vim.api.nvim_buf_get_name(buffer) or ""
    if isUri(name) then
        vim.cmd(("silent! call bufload(" .. tostring(buffer)) .. ")")
    end
    if not vim.api.nvim_buf_is_loaded(buffer) then
        local lines = linesOnDisk(name, math.huge)
        return {
            count = #lines,
            from = function(row) return __TS__ArraySlice(lines, row, row + BATCH_SIZE) end
        }
    end
    return {
        count = vim.api.nvim_buf_line_count(buffer),
        from = function(row) return vim.api.nvim_buf_is_loaded(buffer) and vim.api.nvim_buf_get_lines(buffer, row, row + BATCH_SIZE, false) or ({}) end
    }
end
local function toItemFrom(bufnr, row, format, prefix)
    return function(line, offset) return {
        text = (prefix .. string.format(format, row + offset + 1)) .. line,
        bufnr = bufnr,
        lnum = row + offset + 1
    } end
end
local function listLines(picker, buffers, isLabelled, pause)
    for ____, buffer in ipairs(buffers) do
        local ____linesOf_result_2 = linesOf(buffer)
        local count = ____linesOf_result_2.count
        local from = ____linesOf_result_2.from
        local prefix = isLabelled and count > 0 and label(buffer) or ""
        local format = (("%" .. tostring(#tostring(count))) .. "d") .. SEPARATOR
        for row = 0, count - 1, BATCH_SIZE do
            if not picker.addBatch(batchOf(
                from(row),
                toItemFrom(buffer, row, format, prefix)
            )) then
                return
            end
            collectgarbage("step", COLLECTOR_STEP_KB)
            pause()
        end
    end
    picker.finish()
end
--- Up to the first separator after a digit. LuaJIT compiles a search for plain text, and none for a pattern.
local function labelLength(text, from)
    if from == nil then
        from = 2
    end
    local start, ____end = find(text, SEPARATOR, from, true)
    if ____end == nil then
        ____end = 0
    end
    if start == nil then
        return 0
    end
    local before = string.byte(text, start - 1)
    return before >= ZERO and before <= NINE and ____end or labelLength(text, ____end + 1)
end
____exports.source = function(given)
    local ____readOptions_result_3 = readOptions("buf_lines", ____exports.options, given)
    local scope = ____readOptions_result_3.scope
    local preserve_order = ____readOptions_result_3.preserve_order
    local buffers = scope == "all" and listedBuffers() or ({vim.api.nvim_get_current_buf()})
    return {
        name = ("Buffer lines (" .. scope) .. ")",
        preserveOrder = preserve_order,
        start = function(picker) return picker.onClose(inBackground(function(pause) return listLines(picker, buffers, scope == "all", pause) end)) end,
        labelLength = labelLength,
        parts = function(____bindingPattern0)
            local lnum
            local text
            text = ____bindingPattern0.text
            lnum = ____bindingPattern0.lnum
            local textFrom = labelLength(text)
            local pathTo = scope == "all" and ((find(text, (SEPARATOR .. " *%d+") .. SEPARATOR)) or 1) - 1 or nil
            return pathTo == nil and ({pathFrom = textFrom, textFrom = textFrom}) or ({pathTo = pathTo, lnum = lnum, textFrom = textFrom})
        end,
        hasFileIcons = scope == "all",
        spans = function(____bindingPattern0)
            local text
            text = ____bindingPattern0.text
            return dimBars(text, scope == "all" and 2 or 1)
        end
    }
end
return ____exports
