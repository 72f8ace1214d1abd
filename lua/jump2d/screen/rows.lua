-- Generated from src/jump2d/screen/rows.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____glyphs = require("reflex.text.glyphs")
local glyphAt = ____glyphs.glyphAt
local glyphEnd = ____glyphs.glyphEnd
local glyphStart = ____glyphs.glyphStart
local ____utf8 = require("reflex.text.utf8")
local characterLength = ____utf8.characterLength
local characters = ____utf8.characters
local ____syntax = require("jump2d.match.syntax")
local isInside = ____syntax.isInside
local ____string_0 = string
local byte = ____string_0.byte
local sub = ____string_0.sub
function ____exports.newRows()
    return {}
end
function ____exports.rowFor(rows, line)
    if not (rows[line.window] ~= nil) then
        rows[line.window] = {}
    end
    local ofWindow = rows[line.window]
    local row = ofWindow[line.number] or ({
        line = line,
        positions = {},
        labels = {},
        spans = {},
        isInline = false
    })
    ofWindow[line.number] = row
    return row
end
function ____exports.addSpan(____bindingPattern0, from, to, group)
    local spans
    spans = ____bindingPattern0.spans
    local count = #spans
    local ____temp_1 = {from, to, group}
    spans[count + 1] = ____temp_1[1]
    spans[count + 1 + 1] = ____temp_1[2]
    spans[count + 2 + 1] = ____temp_1[3]
end
--- The first `count` keys of a label. `cover` is the text under it, which a space makes up for if it is wider.
local function textOf(label, count, style, isCurrent, padding)
    if padding == nil then
        padding = ""
    end
    local name = ((((label .. " ") .. tostring(count)) .. " ") .. padding) .. (isCurrent and "!" or "")
    local known = style.texts[name]
    if known then
        return known
    end
    local keys = characters(style.uppercase and vim.fn.toupper(label) or label)
    local group = isCurrent and style.current or (#keys == 1 and style.last or style.prefix)
    local later = table.concat(
        keys,
        "",
        2,
        math.min(count, #keys)
    )
    local text = later == "" and ({{keys[1] .. padding, group}}) or ({{keys[1], group}, {later .. padding, style.ahead}})
    style.texts[name] = text
    return text
end
--- As `textOf` for one key with no padding. Thousands of labels share the few first keys, so no string is made.
local function firstKeyOf(label, style)
    local first = byte(label, 1)
    if first >= 128 then
        return textOf(label, 1, style, false)
    end
    local name = #label == 1 and -first or first
    if not (style.texts[name] ~= nil) then
        style.texts[name] = textOf(
            sub(label, 1, 2),
            1,
            style,
            false
        )
    end
    return style.texts[name]
end
local function keyCount(label)
    local count = 0
    do
        local at = 1
        while at <= #label do
            count = count + 1
            at = at + characterLength(label, at)
        end
    end
    return count
end
--- A space if `keys` would cover half of a wide glyph, as the other half cannot be drawn.
local function paddingFor(label, count, ____bindingPattern0, at)
    local isAscii
    local text
    text = ____bindingPattern0.text
    isAscii = ____bindingPattern0.isAscii
    if isAscii then
        return ""
    end
    local spare = #label == keyCount(label) and count or vim.api.nvim_strwidth(table.concat(
        characters(label),
        "",
        1,
        count
    ))
    do
        local position = at
        while spare > 0 and position <= #text do
            local glyph = glyphAt(text, position)
            spare = spare - (#glyph == 1 and 1 or vim.api.nvim_strwidth(glyph))
            position = position + #glyph
        end
    end
    return spare < 0 and " " or ""
end
--- Where the label of a spot begins, given the first position that the label before it has left free.
local function anchorOf(____bindingPattern0, style, free)
    local label
    local after
    local at
    local line
    line = ____bindingPattern0.line
    at = ____bindingPattern0.at
    after = ____bindingPattern0.after
    label = ____bindingPattern0.label
    if style.position == "start" or line.isBlank or line.foldEnd ~= nil then
        return at
    end
    if style.position == "after" then
        local ____end = math.min(
            after or glyphEnd(line.text, at),
            #line.text + 1
        )
        return (____end > line.last or line.isHidden) and at or ____end
    end
    local start = at
    do
        local keys = math.min(
            keyCount(label),
            style.stepsAhead + 1
        )
        while keys > 0 and start > math.max(free, line.first) do
            start = glyphStart(line.text, start - 1)
            keys = keys - 1
        end
    end
    return start
end
--- `spots` are the row's labelled ones, from left to right.
local function addLabels(row, spots, style, current)
    local ____row_2 = row
    local line = ____row_2.line
    local positions = ____row_2.positions
    local labels = ____row_2.labels
    local free = 1
    for index, spot in ipairs(spots) do
        local ____spot_3 = spot
        local label = ____spot_3.label
        local after = ____spot_3.after
        local position = math.max(
            anchorOf(spot, style, free),
            free
        )
        local next = spots[index + 1]
        local limit = next and anchorOf(next, style, position + 1) or math.huge
        if position < spot.at then
            limit = spot.at
        elseif position == spot.at and after ~= nil then
            limit = math.min(limit, after)
        end
        local count, ____end = 1, line.isAscii and position + 1 or glyphEnd(line.text, position)
        local most = math.min(
            keyCount(label),
            style.stepsAhead + 1
        )
        do
            while count < most and ____end < limit do
                ____end = glyphEnd(line.text, ____end)
                count = count + 1
            end
        end
        positions[index] = position
        labels[index] = textOf(
            label,
            count,
            style,
            spot == current and after == nil,
            paddingFor(label, count, line, position)
        )
        free = ____end
    end
end
--- The same for the commonest look: one key on the first character of each spot, in ASCII text.
local function addFirstKeys(____bindingPattern0, spots, style)
    local labels
    local positions
    positions = ____bindingPattern0.positions
    labels = ____bindingPattern0.labels
    for index = 0, #spots - 1 do
        local spot = spots[index + 1]
        positions[index + 1] = spot.at
        labels[index + 1] = firstKeyOf(spot.label, style)
    end
end
--- Labels that meet at one position nest as their nodes do: those that end there, and then those that begin.
local function addInlineLabels(rows, spots, style)
    local nested = __TS__ArrayFilter(
        spots,
        function(____, ____bindingPattern0)
            local label
            label = ____bindingPattern0.label
            return label ~= ""
        end
    )
    table.sort(
        nested,
        function(a, b) return isInside(a.target, b.target) end
    )
    local function add(line, at, label)
        local row = ____exports.rowFor(rows, line)
        row.isInline = true
        local ____row_positions_4 = row.positions
        ____row_positions_4[#____row_positions_4 + 1] = at
        local ____row_labels_5 = row.labels
        ____row_labels_5[#____row_labels_5 + 1] = textOf(label, math.huge, style, false)
    end
    for ____, ____value in ipairs(nested) do
        local twin = ____value.twin
        local label = ____value.label
        if twin then
            add(twin.line, twin.at, label)
        end
    end
    for index = #nested - 1, 0, -1 do
        add(nested[index + 1].line, nested[index + 1].at, nested[index + 1].label)
    end
end
local function isLeftOf(a, b)
    return a.at < b.at
end
--- Adds the question's matches and labels to `rows`.
function ____exports.addQuestion(rows, ____bindingPattern0, style)
    local look
    local region
    local current
    local spots
    spots = ____bindingPattern0.spots
    current = ____bindingPattern0.current
    region = ____bindingPattern0.region
    if region == nil then
        region = {}
    end
    look = ____bindingPattern0.look
    if look == nil then
        look = {}
    end
    for ____, ____value in ipairs(region) do
        local line = ____value.line
        local at = ____value.at
        local after = ____value.after
        ____exports.addSpan(
            ____exports.rowFor(rows, line),
            at,
            after,
            style.region
        )
    end
    local labelled = {}
    local unsorted = {}
    local row, own, count = nil, {}, 0
    local function add(spot)
        local ____spot_6 = spot
        local line = ____spot_6.line
        local at = ____spot_6.at
        local after = ____spot_6.after
        local label = ____spot_6.label
        if (row and row.line) ~= line then
            row = ____exports.rowFor(rows, line)
            if not (labelled[row] ~= nil) and style.dim ~= nil then
                ____exports.addSpan(row, 1, 0, style.dim)
            end
            own = labelled[row] or ({})
            count = #own
            labelled[row] = own
        end
        local isUnderLabel = after == at + 1 and label ~= "" and style.position == "start" and spot ~= current
        if after ~= nil and not look.leavesMatches and not isUnderLabel then
            ____exports.addSpan(row, at, after, spot == current and style.current or style.match)
        end
        if label == "" then
            return
        end
        if count > 0 and own[count].at > at then
            unsorted[row] = true
        end
        local ____own_10 = own
        local ____count_9 = count
        count = ____count_9 + 1
        ____own_10[____count_9 + 1] = spot
    end
    for ____, spot in ipairs(spots) do
        add(spot)
        if spot.twin and not look.isInline then
            add({line = spot.twin.line, at = spot.twin.at, label = spot.label})
        end
    end
    if look.isInline then
        addInlineLabels(rows, spots, style)
        return
    end
    for each, ofRow in pairs(labelled) do
        if unsorted[each] ~= nil then
            table.sort(ofRow, isLeftOf)
        end
        local isPlain = style.position == "start" and style.stepsAhead == 0 and each.line.isAscii and (current and current.line) ~= each.line
        if isPlain then
            addFirstKeys(each, ofRow, style)
        else
            addLabels(each, ofRow, style, current)
        end
    end
end
local function areSame(a, b)
    if #a ~= #b then
        return false
    end
    for index = 0, #a - 1 do
        if a[index + 1] ~= b[index + 1] then
            return false
        end
    end
    return true
end
function ____exports.looksSame(a, b)
    if not a or not b then
        return a == b
    end
    local isSameText = a.line.buffer == b.line.buffer and a.line.offset == b.line.offset and a.line.text == b.line.text
    return isSameText and areSame(a.positions, b.positions) and areSame(a.labels, b.labels) and areSame(a.spans, b.spans)
end
return ____exports
