-- Generated from src/reflex/core/message/fit.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local characters = require("reflex.core.text.utf8").characters
local GAP = "..."
local function fittingCount(parts, width, step)
    local count, room = 0, width
    for index = step == 1 and 0 or #parts - 1, step == 1 and #parts - 1 or 0, step do
        room = room - vim.api.nvim_strwidth(parts[index + 1])
        if room < 0 then
            break
        end
        count = count + 1
    end
    return count
end
--- As much of the end of the text as fits.
function ____exports.keepEnd(text, width)
    if vim.api.nvim_strwidth(text) <= width then
        return text
    end
    local parts = characters(text)
    return table.concat(
        parts,
        "",
        #parts - fittingCount(parts, width, -1) + 1
    )
end
--- Drops the middle, as Neovim does to a long message: the start names its source, and the end its cause.
function ____exports.keepBothEnds(text, width)
    if vim.api.nvim_strwidth(text) <= width then
        return text
    end
    local parts = characters(text)
    local start = table.concat(
        parts,
        "",
        1,
        fittingCount(parts, (width - #GAP) / 2, 1)
    )
    return (start .. GAP) .. ____exports.keepEnd(
        text,
        width - #GAP - vim.api.nvim_strwidth(start)
    )
end
return ____exports
