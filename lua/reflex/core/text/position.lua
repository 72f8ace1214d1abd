-- Generated from src/reflex/core/text/position.ts by `npm run build`. Do not edit.
local ____exports = {}
local has = require("reflex.core.compat").has
local glyphStart = require("reflex.core.text.glyphs").glyphStart
--- Negative if `a` comes first, and zero for the same place.
function ____exports.compare(a, b)
    return a.line == b.line and a.col - b.col or a.line - b.line
end
function ____exports.cursorPosition()
    local line, col = unpack(
        vim.api.nvim_win_get_cursor(0),
        1,
        2
    )
    return {line = line, col = col + 1}
end
--- Empty for a line that the buffer lacks.
function ____exports.lineText(buffer, line)
    return line < 1 and "" or (vim.api.nvim_buf_get_lines(buffer, line - 1, line, false)[1] or "")
end
--- The character before `position`, which at the start of a line is the last of the line above.
function ____exports.previousCharacter(____bindingPattern0, buffer)
    if buffer == nil then
        buffer = 0
    end
    local col
    local line
    line = ____bindingPattern0.line
    col = ____bindingPattern0.col
    if col > 1 then
        return {
            line = line,
            col = glyphStart(
                ____exports.lineText(buffer, line),
                col - 1
            )
        }
    end
    local above = ____exports.lineText(buffer, line - 1)
    return line == 1 and ({line = line, col = col}) or ({
        line = line - 1,
        col = math.max(
            glyphStart(above, #above),
            1
        )
    })
end
--- The byte column of the character that covers a virtual column, both from 1; the last one if the line is shorter.
function ____exports.columnAtCell(lineNumber, cell)
    if has.virtcol2col then
        return math.max(
            vim.fn.virtcol2col(0, lineNumber, cell),
            1
        )
    end
    local low = 1
    local high = math.min(
        vim.fn.col({lineNumber, "$"}) - 1,
        cell * 16
    )
    while low < high do
        local middle = math.floor((low + high) / 2)
        if vim.fn.virtcol({lineNumber, middle}) < cell then
            low = middle + 1
        else
            high = middle
        end
    end
    return low
end
return ____exports
