-- Generated from src/extra/items/places.ts by `npm run build`. Do not edit.
local ____exports = {}
local lineText = require("reflex.core.text.position").lineText
local characterStart = require("reflex.core.text.utf8").characterStart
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
--- Moves a stale or unset position to the nearest real one: mini.pick will not jump to any other.
function ____exports.clamp(place)
    local ____place_0 = place
    local bufnr = ____place_0.bufnr
    local last = bufnr ~= nil and vim.api.nvim_buf_is_loaded(bufnr) and vim.api.nvim_buf_line_count(bufnr) or math.huge
    place.lnum = math.max(
        1,
        math.min(place.lnum or 1, last)
    )
    place.col = math.max(1, place.col or 1)
    if bufnr ~= nil and place.end_lnum ~= nil and place.end_lnum > last then
        place.end_lnum = last
        place.end_col = #lineText(bufnr, last) + 1
    end
    return place
end
--- How a position reads in an item's text.
function ____exports.positionText(label, lnum, col)
    return (((label .. "│") .. tostring(lnum)) .. "│") .. tostring(col)
end
--- A file known only from a list or a diagnostic has an unlisted buffer. Going there lists it, as `:cc` does.
function ____exports.listChosenBuffer(chosen)
    local buffer = chosen and chosen.bufnr
    if buffer == nil or not vim.api.nvim_buf_is_valid(buffer) then
        return
    end
    if vim.bo[buffer].buftype == "" then
        vim.bo[buffer].buflisted = true
    end
end
--- The bars after an item's file and position. Its numbers keep the text's colour, which any scheme makes readable.
function ____exports.dimBars(text, count)
    local spans = {}
    for from, to in string.gmatch(text, "()│()") do
        local ____temp_3 = #spans + 1
        spans[____temp_3] = {
            group = "Comment",
            from = tonumber(from) - 1,
            to = tonumber(to) - 1
        }
        if ____temp_3 == count then
            break
        end
    end
    return spans
end
return ____exports
