-- Generated from src/extra/words/compat.ts by `npm run build`. Do not edit.
local ____exports = {}
local has = require("reflex.compat").has
--- Room for multibyte and concealed text.
local BYTES_PER_CELL = 4
--- A line no longer than this is drawn whole, without asking where the window is scrolled to.
local SHORT_LINE = 1000
local END_OF_LINE = 2 ^ 30
local CLOSE_ENOUGH_CELLS = 64
--- In the current window, a byte column at or shortly before a screen column of a line.
local function columnNear(line, length, cell)
    local low = {col = 1, cell = 1}
    local high = length + 1
    local guess = math.min(cell - CLOSE_ENOUGH_CELLS / 2, length)
    while cell - low.cell > CLOSE_ENOUGH_CELLS and high - low.col > 1 do
        local probe = {
            col = guess,
            cell = vim.fn.virtcol({line, guess})
        }
        if probe.cell <= cell then
            low = probe
        else
            high = guess
        end
        guess = math.floor(guess * (cell - CLOSE_ENOUGH_CELLS / 2) / probe.cell)
        if guess <= low.col or guess >= high then
            guess = math.floor((low.col + high) / 2)
        end
    end
    return low.col
end
local function visibleColumns(line, length)
    local ____vim_fn_winsaveview_result_0 = vim.fn.winsaveview()
    local leftcol = ____vim_fn_winsaveview_result_0.leftcol
    local skipcol = ____vim_fn_winsaveview_result_0.skipcol
    local topline = ____vim_fn_winsaveview_result_0.topline
    local wraps = vim.wo.wrap
    local hiddenCells = wraps and (line == topline and skipcol or 0) or leftcol
    local shownCells = vim.api.nvim_win_get_width(0) * (wraps and vim.api.nvim_win_get_height(0) or 1)
    local fromCol = columnNear(line, length, hiddenCells + 1)
    return {
        fromCol,
        math.min(fromCol + (shownCells + CLOSE_ENOUGH_CELLS) * BYTES_PER_CELL, length)
    }
end
local function lineCallbacks(paint)
    return {on_line = function(_event, window, buffer, row)
        local length = vim.api.nvim_buf_get_offset(buffer, row + 1) - vim.api.nvim_buf_get_offset(buffer, row) - 1
        local fromCol, toCol = unpack(
            length <= SHORT_LINE and ({1, SHORT_LINE}) or vim.api.nvim_win_call(
                window,
                function() return visibleColumns(row + 1, length) end
            ),
            1,
            2
        )
        paint(row + 1, fromCol, toCol)
    end}
end
--- Neovim asks for about 100 bytes at a time, so each call draws ahead and says what to skip.
local function rangeCallbacks(paint)
    return {on_range = function(_event, _window, _buffer, fromRow, fromCol, toRow, toCol)
        local lastRow = toCol == 0 and toRow - 1 or toRow
        local drawnTo = 0
        for row = fromRow, lastRow do
            local start = row == fromRow and fromCol or 0
            drawnTo = row == toRow and math.max(toCol, start + SHORT_LINE) or END_OF_LINE
            paint(row + 1, start + 1, drawnTo)
        end
        return lastRow, drawnTo
    end}
end
--- Neovim 0.12 says which bytes of a line it draws; before it, the window's view must tell.
function ____exports.byteCallbacks(paint)
    return has.rangeDecorations and rangeCallbacks(paint) or lineCallbacks(paint)
end
--- Neovim 0.7 shows virtual lines at both ends of a mark, so they get a mark of their own that has no end.
function ____exports.setPersistentMark(buffer, namespace, row, col, options)
    local lines = {}
    local rest = {}
    for name, value in pairs(options) do
        (vim.startswith(name, "virt_lines") and lines or rest)[name] = value
    end
    vim.api.nvim_buf_set_extmark(
        buffer,
        namespace,
        row,
        col,
        rest
    )
    if lines.virt_lines ~= nil then
        vim.api.nvim_buf_set_extmark(
            buffer,
            namespace,
            row,
            col,
            lines
        )
    end
end
return ____exports
