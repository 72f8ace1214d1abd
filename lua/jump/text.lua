-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
function ____exports.cursorPosition()
    local line, col = unpack(
        vim.api.nvim_win_get_cursor(0),
        1,
        2
    )
    return {line = line, col = col + 1}
end
function ____exports.startOfCharacter(text, col)
    return vim.fn.byteidx(
        text,
        vim.fn.charidx(text, col - 1)
    ) + 1
end
function ____exports.afterCharacter(text, col)
    return col > #text and col or vim.fn.byteidx(
        text,
        vim.fn.charidx(text, col - 1) + 1
    ) + 1
end
function ____exports.previousCharacter(____bindingPattern0)
    local col
    local line
    line = ____bindingPattern0.line
    col = ____bindingPattern0.col
    if col > 1 then
        return {
            line = line,
            col = ____exports.startOfCharacter(
                vim.fn.getline(line),
                col - 1
            )
        }
    end
    local above = vim.fn.getline(line - 1)
    return {
        line = line - 1,
        col = above == "" and 1 or ____exports.startOfCharacter(above, #above)
    }
end
return ____exports
