-- Generated from src/extra/items/places.ts by `npm run build`. Do not edit.
local __TS__ObjectAssign = require("reflex.lualib").__TS__ObjectAssign
local ____exports = {}
local lineText = require("reflex.core.text.position").lineText
local contains = require("reflex.core.text.pattern").contains
local ____utf8 = require("reflex.core.text.utf8")
local characterStart = ____utf8.characterStart
local cutAt = ____utf8.cutAt
local ____item = require("extra.picker.item")
local oneLine = ____item.oneLine
local textOf = ____item.textOf
local MOST_LINE_BYTES = 500
local FAR_COLUMN = 450
local CONTEXT_BYTES = 100
local ELLIPSIS = "…"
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
--- A minified file would otherwise put its whole text in each of its items. This is the start of the line, or for a
-- column beyond that, the text around it after an ellipsis.
function ____exports.lineAround(line, col)
    if col == nil then
        col = 1
    end
    if col <= FAR_COLUMN or col > #line then
        return oneLine(cutAt(line, MOST_LINE_BYTES))
    end
    local from = characterStart(line, col - CONTEXT_BYTES)
    local lead = string.rep(" ", CONTEXT_BYTES + 3 - (col - from)) .. ELLIPSIS
    return lead .. oneLine(cutAt(
        string.sub(line, from, from + MOST_LINE_BYTES),
        MOST_LINE_BYTES
    ))
end
--- Where that column is in what `lineAround` gave, from 0, if it is there at all.
function ____exports.matchIn(text, col)
    if col <= FAR_COLUMN then
        return col <= #text and col - 1 or nil
    end
    return contains(text, "^ *" .. ELLIPSIS) and CONTEXT_BYTES + 3 + #ELLIPSIS or nil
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
--- The parts of an item that has a `positionText` in its text, after `pathFrom` bytes.
function ____exports.positionParts(____bindingPattern0, pathFrom)
    if pathFrom == nil then
        pathFrom = 0
    end
    local lnum
    local text
    text = ____bindingPattern0.text
    lnum = ____bindingPattern0.lnum
    local pathEnd, textStart = string.match(text, "()│%d+│%d+()", pathFrom + 1)
    if pathEnd == nil then
        return {}
    end
    local textFrom = math.min(
        tonumber(textStart) - 1 + #"│",
        #text
    )
    return {
        pathFrom = pathFrom,
        pathTo = tonumber(pathEnd) - 1,
        lnum = lnum,
        textFrom = textFrom
    }
end
--- Adds the item's own range as the match, where its text ends with what `lineAround` gave.
function ____exports.withMatch(parts, ____bindingPattern0)
    local end_col
    local end_lnum
    local col
    local lnum
    local text
    text = ____bindingPattern0.text
    lnum = ____bindingPattern0.lnum
    col = ____bindingPattern0.col
    if col == nil then
        col = 1
    end
    end_lnum = ____bindingPattern0.end_lnum
    if end_lnum == nil then
        end_lnum = lnum
    end
    end_col = ____bindingPattern0.end_col
    local ____parts_1 = parts
    local textFrom = ____parts_1.textFrom
    if textFrom == nil then
        textFrom = 0
    end
    local start = ____exports.matchIn(
        string.sub(text, textFrom + 1),
        col
    )
    if start == nil or end_col == nil then
        return parts
    end
    local rest = #text - textFrom - start
    return __TS__ObjectAssign(
        {},
        parts,
        {match = {
            from = textFrom + start,
            length = end_lnum == lnum and math.min(end_col - col, rest) or rest
        }}
    )
end
--- The parts of an item that is a path and no more.
function ____exports.pathParts(item)
    return {pathTo = #textOf(item)}
end
--- The parts of an item whose text has a column of paths between two ` │ `, or before the first.
function ____exports.columnParts(____bindingPattern0, pathFrom)
    local lnum
    local text
    text = ____bindingPattern0.text
    lnum = ____bindingPattern0.lnum
    local pathEnd, textStart = string.match(text, "() *│ ()", pathFrom + 1)
    return {
        pathFrom = pathFrom,
        pathTo = tonumber(pathEnd) - 1,
        lnum = lnum,
        textFrom = tonumber(textStart) - 1
    }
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
        local ____temp_4 = #spans + 1
        spans[____temp_4] = {
            group = "Comment",
            from = tonumber(from) - 1,
            to = tonumber(to) - 1
        }
        if ____temp_4 == count then
            break
        end
    end
    return spans
end
return ____exports
