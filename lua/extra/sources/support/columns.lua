-- Generated from src/extra/sources/support/columns.ts by `npm run build`. Do not edit.
local ____exports = {}
local characterStart = require("reflex.text.utf8").characterStart
local oneLine = require("extra.picker.item").oneLine
local MOST_LINE_BYTES = 500
--- Returns a function that pads a text to the widest of `texts`.
function ____exports.padderFor(texts)
    local widest = 0
    for ____, text in ipairs(texts) do
        widest = math.max(
            widest,
            vim.api.nvim_strwidth(text)
        )
    end
    return function(text) return text .. string.rep(
        " ",
        widest - vim.api.nvim_strwidth(text)
    ) end
end
--- A minified file would otherwise put its whole text in each of its items.
function ____exports.lineStart(line)
    return oneLine(string.sub(
        line,
        1,
        characterStart(line, MOST_LINE_BYTES + 1) - 1
    ))
end
return ____exports
