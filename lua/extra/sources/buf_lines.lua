-- Generated from src/extra/sources/buf_lines.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____compat = require("reflex.compat")
local uv = ____compat.uv
local ____attempt = require("extra.attempt")
local attempt = ____attempt.attempt
local ____batch = require("extra.picker.match.batch")
local BATCH_SIZE = ____batch.BATCH_SIZE
local ____options = require("extra.sources.support.options")
local readOptions = ____options.readOptions
local COLLECTOR_STEP_KB = 100
--- How long reading may keep a key waiting.
local SLICE_NS = 8000000
local SEPARATOR = "│"
--- Formatting every line number would take longer than reading the lines.
local LAST_DIGITS = {}
for number = 0, 999 do
    LAST_DIGITS[number + 1] = string.format("%03d", number) .. SEPARATOR
end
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
local function padded(number, digits)
    return string.format(
        ("%" .. tostring(digits)) .. "d",
        number
    )
end
--- The lines from `row` on, each after the prefix and its number. No string is made for an item.
local function readBatch(buffer, row, prefix)
    local digits = #tostring(vim.api.nvim_buf_line_count(buffer))
    local pieces = {}
    local starts = {1}
    local next = 1
    local head = prefix
    for offset, line in ipairs(vim.api.nvim_buf_get_lines(buffer, row, row + BATCH_SIZE, false)) do
        local lnum = row + offset
        if lnum >= 1000 and (offset == 1 or lnum % 1000 == 0) then
            head = prefix .. padded(
                math.floor(lnum / 1000),
                digits - 3
            )
        end
        pieces[3 * offset - 3 + 1] = head
        pieces[3 * offset - 2 + 1] = lnum < 1000 and padded(lnum, digits) .. SEPARATOR or LAST_DIGITS[lnum % 1000 + 1]
        pieces[3 * offset] = line
        next = next + (#prefix + digits + #SEPARATOR + #line)
        starts[offset + 1] = next
    end
    local joined = table.concat(pieces)
    collectgarbage("step", COLLECTOR_STEP_KB)
    return {
        text = joined,
        starts = starts,
        toItem = function(text, offset) return {text = text, bufnr = buffer, lnum = row + offset + 1} end
    }
end
--- Reads a slice at a time, so that the picker shows at once and takes keys meanwhile.
local function streamLines(picker, buffers, isLabelled)
    local turn = 0
    local row = 0
    local readSlice
    readSlice = function()
        local deadline = uv.hrtime() + SLICE_NS
        do
            local buffer = buffers[turn + 1]
            while buffer ~= nil do
                if uv.hrtime() > deadline then
                    vim.defer_fn(
                        function() return attempt(readSlice) end,
                        0
                    )
                    return
                end
                if row == 0 and vim.api.nvim_buf_is_valid(buffer) then
                    vim.cmd(("silent! call bufload(" .. tostring(buffer)) .. ")")
                end
                if not vim.api.nvim_buf_is_loaded(buffer) or row >= vim.api.nvim_buf_line_count(buffer) then
                    turn = turn + 1
                    row = 0
                elseif picker.addBatch(readBatch(
                    buffer,
                    row,
                    isLabelled and label(buffer) or ""
                )) then
                    row = row + BATCH_SIZE
                else
                    return
                end
                buffer = buffers[turn + 1]
            end
        end
        picker.finish()
    end
    readSlice()
end
local function dimPosition(____bindingPattern0)
    local text
    text = ____bindingPattern0.text
    local ____, to = string.find(text, "%d" .. SEPARATOR)
    return {{group = "LineNr", from = 0, to = to}}
end
____exports.source = function(given)
    local ____readOptions_result_2 = readOptions("buf_lines", ____exports.options, given)
    local scope = ____readOptions_result_2.scope
    local preserve_order = ____readOptions_result_2.preserve_order
    local buffers = scope == "all" and listedBuffers() or ({vim.api.nvim_get_current_buf()})
    return {
        name = ("Buffer lines (" .. scope) .. ")",
        preserveOrder = preserve_order,
        start = function(picker) return streamLines(picker, buffers, scope == "all") end,
        spans = dimPosition
    }
end
return ____exports
