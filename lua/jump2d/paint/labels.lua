-- Generated from src/jump2d/paint/labels.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____glyphs = require("reflex.core.text.glyphs")
local glyphAt = ____glyphs.glyphAt
local glyphEnd = ____glyphs.glyphEnd
local glyphStart = ____glyphs.glyphStart
local ____utf8 = require("reflex.core.text.utf8")
local characters = ____utf8.characters
local firstCharacter = ____utf8.firstCharacter
local isIntact = require("jump2d.line").isIntact
local isSeen = require("jump2d.screen.spots").isSeen
local inWindow = require("jump2d.screen.windows").inWindow
function ____exports.widthOf(text)
    return #text == 1 and 1 or vim.api.nvim_strwidth(text)
end
--- A line that fills its last row has no cell after it.
local function hasCellAfter(____bindingPattern0)
    local text
    local offset
    local number
    local window
    window = ____bindingPattern0.window
    number = ____bindingPattern0.number
    offset = ____bindingPattern0.offset
    text = ____bindingPattern0.text
    local ____vim_fn_screenpos_result_0 = vim.fn.screenpos(
        window,
        number,
        offset + glyphStart(text, #text)
    )
    local endcol = ____vim_fn_screenpos_result_0.endcol
    return endcol ~= vim.api.nvim_win_get_position(window)[2] + vim.api.nvim_win_get_width(window)
end
local function startAfter(____bindingPattern0)
    local finalAfter
    local after
    local at
    local line
    line = ____bindingPattern0.line
    at = ____bindingPattern0.at
    after = ____bindingPattern0.after
    finalAfter = ____bindingPattern0.finalAfter
    local ____line_1 = line
    local text = ____line_1.text
    local ____end = math.min(finalAfter or after or at, #text + 1)
    local hasRoom = (____end == at or isSeen(line, ____end)) and (____end <= #text or hasCellAfter(line))
    return hasRoom and ____end or glyphStart(
        text,
        math.min(at, #text)
    )
end
--- A glyph back for each key, but no further than a tab.
local function startBefore(____bindingPattern0, ____bindingPattern1, free)
    local label
    local at
    local line
    line = ____bindingPattern0.line
    at = ____bindingPattern0.at
    label = ____bindingPattern0.label
    local stepsAhead
    stepsAhead = ____bindingPattern1.stepsAhead
    local keyCount = math.min(
        #characters(label),
        stepsAhead + 1
    )
    local start = at
    do
        local keys = 0
        while keys < keyCount and start > math.max(free, line.first) do
            start = glyphStart(line.text, start - 1)
            if string.sub(line.text, start, start) == "\t" then
                break
            end
            keys = keys + 1
        end
    end
    return start
end
--- Where the label of a spot begins. `free` is the first position that the label before it has left.
local function startOf(spot, style, free)
    if style.position == "start" or spot.line.isBlank or spot.line.showsFoldText then
        return spot.at
    end
    return style.position == "after" and startAfter(spot) or startBefore(spot, style, free)
end
--- Keys go on up to the next label. On a match they stay within it, and leave the next character to be read.
local function limitOf(spot, start, next, style)
    if start < spot.at then
        return spot.at
    end
    local nextLabel = next and startOf(next, style, start + 1) or math.huge
    return start == spot.at and math.min(nextLabel, spot.after or math.huge) or nextLabel
end
local function asShown(keys, ____bindingPattern0)
    local uppercase
    uppercase = ____bindingPattern0.uppercase
    return uppercase and vim.fn.toupper(keys) or keys
end
--- The first key of `keys`, as a label of its own.
local function newLabel(at, keys, style)
    local key = firstCharacter(keys)
    return {
        at = at,
        key = asShown(key, style),
        group = key == keys and style.last or style.prefix,
        later = ""
    }
end
--- Adds the later keys that fit before `limit`. Returns the position after them.
local function addLaterKeys(label, keys, text, limit, style)
    local all = characters(asShown(keys, style))
    local ____end = glyphEnd(text, label.at)
    do
        local index = 1
        while index <= style.stepsAhead and index < #all and ____end < limit do
            label.later = label.later .. all[index + 1]
            ____end = glyphEnd(text, ____end)
            index = index + 1
        end
    end
    return ____end
end
--- Adds a space to a label that would cover half of a wide glyph, as the other half cannot be drawn.
local function padToGlyph(label, text)
    local spare = ____exports.widthOf(label.key .. label.later)
    do
        local at = label.at
        while spare > 0 and at <= #text do
            spare = spare - ____exports.widthOf(glyphAt(text, at))
            at = glyphEnd(text, at)
        end
    end
    if spare < 0 then
        local ____label_2, ____temp_3 = label, label.later == "" and "key" or "later"
        ____label_2[____temp_3] = ____label_2[____temp_3] .. " "
    end
end
--- A label that begins on a tab, before its spot, moves to the tab's last cell.
local function indentAt(____bindingPattern0, at)
    local text
    local offset
    local number
    number = ____bindingPattern0.number
    offset = ____bindingPattern0.offset
    text = ____bindingPattern0.text
    local function cellOf(position)
        return offset + position < 1 and 0 or vim.fn.virtcol({number, offset + position})
    end
    return string.sub(text, at, at) == "\t" and cellOf(at) - cellOf(at - 1) - 1 or nil
end
local function layOut(line, spots, style, current)
    local labels = {}
    local free = 1
    for index, spot in ipairs(spots) do
        local start = math.max(
            startOf(spot, style, free),
            free
        )
        local label = newLabel(start, spot.label, style)
        free = line.isAscii and start + 1 or glyphEnd(line.text, start)
        if style.stepsAhead > 0 and #spot.label > 1 then
            free = addLaterKeys(
                label,
                spot.label,
                line.text,
                limitOf(spot, start, spots[index + 1], style),
                style
            )
        end
        if spot == current and spot.after == nil then
            label.group = style.current
        end
        if not line.isAscii then
            padToGlyph(label, line.text)
        end
        if start < spot.at then
            label.indent = indentAt(line, start)
        end
        labels[index] = label
    end
    return labels
end
--- `spots` are the line's labelled ones, from left to right.
function ____exports.labelsOver(line, spots, style, current)
    local asksWindow = style.position == "before" or style.position == "after" and line.isHidden ~= nil
    if not asksWindow then
        return layOut(line, spots, style, current)
    end
    local labels = {}
    if isIntact(line) and #spots > 0 then
        inWindow(
            line.window,
            function()
                labels = layOut(line, spots, style, current)
                return labels
            end
        )
    end
    return labels
end
--- Between the characters there is room for all the keys.
function ____exports.wholeLabel(at, keys, style)
    local label = newLabel(at, keys, style)
    label.later = string.sub(
        asShown(keys, style),
        #label.key + 1
    )
    return label
end
return ____exports
