-- Generated from src/jump/search/cursor.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____glyphs = require("reflex.text.glyphs")
local glyphStart = ____glyphs.glyphStart
function ____exports.cursorPosition()
    local line, col = unpack(
        vim.api.nvim_win_get_cursor(0),
        1,
        2
    )
    return {line = line, col = col + 1}
end
--- The character before `position`, which at the start of a line is the last of the line above.
function ____exports.previousCharacter(____bindingPattern0)
    local col
    local line
    line = ____bindingPattern0.line
    col = ____bindingPattern0.col
    if col > 1 then
        return {
            line = line,
            col = glyphStart(
                vim.fn.getline(line),
                col - 1
            )
        }
    end
    local above = vim.fn.getline(line - 1)
    return {
        line = line - 1,
        col = above == "" and 1 or glyphStart(above, #above)
    }
end
return ____exports
