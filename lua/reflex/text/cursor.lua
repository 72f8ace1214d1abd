-- Generated from src/reflex/text/cursor.ts by `npm run build`. Do not edit.
local ____exports = {}
local glyphStart = require("reflex.text.glyphs").glyphStart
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
return ____exports
