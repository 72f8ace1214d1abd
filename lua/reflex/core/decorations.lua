-- Generated from src/reflex/core/decorations.ts by `npm run build`. Do not edit.
local ____exports = {}
local has = require("reflex.core.compat").has
local invalidation = vim.api.nvim_create_namespace("reflex.redraw")
local scoped = {}
local function namespaceOf(window)
    local namespace = vim.api.nvim_create_namespace("reflex.window." .. tostring(window))
    if not (scoped[window] ~= nil) then
        local ____opt_0 = vim.api.nvim__ns_set
        if ____opt_0 ~= nil then
            ____opt_0(namespace, {wins = {window}})
        end
        local ____opt_2 = vim.api.nvim__win_add_ns
        if ____opt_2 ~= nil then
            ____opt_2(window, namespace)
        end
        scoped[window] = true
    end
    return namespace
end
--- Sets an extmark that shows in this window alone, or without `has.windowMarks` in all on its buffer. The row and the
-- column count from 0. Returns a function that deletes it.
function ____exports.setWindowMark(window, row, col, options)
    local buffer, namespace = vim.api.nvim_win_get_buf(window), namespaceOf(window)
    options.strict = false
    if vim.api.nvim__win_add_ns then
        options.scoped = true
    end
    local id = vim.api.nvim_buf_set_extmark(
        buffer,
        namespace,
        row,
        col,
        options
    )
    return function() return vim.api.nvim_buf_is_valid(buffer) and vim.api.nvim_buf_del_extmark(buffer, namespace, id) end
end
--- Makes the next redraw paint these lines of the window again.
function ____exports.invalidateLines(window, first, last)
    if has.privateRedraw then
        vim.api.nvim__redraw({win = window, range = {first - 1, last}, flush = false})
        return
    end
    local buffer = vim.api.nvim_win_get_buf(window)
    local lineCount = vim.api.nvim_buf_line_count(buffer)
    local fromRow, toRow = math.min(first, lineCount) - 1, math.min(last, lineCount)
    local mark = {end_row = toRow - 1, end_col = 0, hl_group = "Normal"}
    local id = vim.api.nvim_buf_set_extmark(
        buffer,
        invalidation,
        fromRow,
        0,
        mark
    )
    vim.api.nvim_buf_del_extmark(buffer, invalidation, id)
end
--- Has the next redraw visit the window, and paint all of it or only what has changed. Needs `has.privateRedraw`.
function ____exports.requestRedraw(window, lines)
    vim.api.nvim__redraw({win = window, valid = lines == "changed", flush = false})
end
--- The part of a decoration provider that calls `draw` once for each row that is drawn. 0.12 deprecates `on_line`.
function ____exports.rowCallbacks(draw)
    if not has.rangeDecorations then
        return {on_line = function(_, window, buffer, row) return draw(window, buffer, row) end}
    end
    return {on_range = function(_, window, buffer, fromRow, _fromCol, toRow, toCol)
        local lastRow = toCol == 0 and toRow - 1 or toRow
        for row = fromRow, lastRow do
            draw(window, buffer, row)
        end
        return lastRow + 1, 0
    end}
end
return ____exports
