-- Generated from src/jump2d/paint/rows.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local hasCellAfter, anchorOf, withIndent, placeLabels, byte, TAB
local ____glyphs = require("reflex.core.text.glyphs")
local glyphEnd = ____glyphs.glyphEnd
local glyphStart = ____glyphs.glyphStart
local isIntact = require("jump2d.line").isIntact
local isSeen = require("jump2d.screen.spots").isSeen
local inWindow = require("jump2d.screen.windows").inWindow
local isInside = require("jump2d.spotters.nodes").isInside
local ____style = require("jump2d.paint.style")
local keyCount = ____style.keyCount
local paddingFor = ____style.paddingFor
local textOf = ____style.textOf
local widthOf = ____style.widthOf
function hasCellAfter(____bindingPattern0)
    local text
    local offset
    local number
    local window
    window = ____bindingPattern0.window
    number = ____bindingPattern0.number
    offset = ____bindingPattern0.offset
    text = ____bindingPattern0.text
    local ____vim_fn_screenpos_result_1 = vim.fn.screenpos(
        window,
        number,
        offset + glyphStart(text, #text)
    )
    local endcol = ____vim_fn_screenpos_result_1.endcol
    return endcol ~= vim.api.nvim_win_get_position(window)[2] + vim.api.nvim_win_get_width(window)
end
function anchorOf(____bindingPattern0, style, free)
    local label
    local finalAfter
    local after
    local at
    local line
    line = ____bindingPattern0.line
    at = ____bindingPattern0.at
    after = ____bindingPattern0.after
    finalAfter = ____bindingPattern0.finalAfter
    label = ____bindingPattern0.label
    local ____line_2 = line
    local text = ____line_2.text
    if line.isBlank or line.showsFoldText then
        return at
    end
    if style.position ~= "before" then
        local ____end = style.position == "after" and math.min(finalAfter or after or at, #text + 1) or at
        local isDrawn = ____end == at or isSeen(line, ____end)
        return isDrawn and (____end <= #text or hasCellAfter(line)) and ____end or glyphStart(
            text,
            math.min(at, #text)
        )
    end
    local start = at
    do
        local keys = math.min(
            keyCount(label),
            style.stepsAhead + 1
        )
        while keys > 0 and start > math.max(free, line.first) do
            start = glyphStart(text, start - 1)
            if byte(text, start) == TAB then
                break
            end
            keys = keys - 1
        end
    end
    return start
end
function withIndent(label, ____bindingPattern0, tab)
    local offset
    local number
    number = ____bindingPattern0.number
    offset = ____bindingPattern0.offset
    local function cellOf(at)
        return offset + at < 1 and 0 or vim.fn.virtcol({number, offset + at})
    end
    return {
        {string.rep(
            " ",
            cellOf(tab) - cellOf(tab - 1) - 1
        )},
        unpack(label)
    }
end
function placeLabels(row, spots, style, current)
    local ____row_4 = row
    local line = ____row_4.line
    local positions = ____row_4.positions
    local labels = ____row_4.labels
    local free = 1
    for index, spot in ipairs(spots) do
        local ____spot_5 = spot
        local label = ____spot_5.label
        local after = ____spot_5.after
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
            paddingFor(
                label,
                count,
                line,
                position,
                style
            )
        )
        if position < spot.at and byte(line.text, position) == TAB then
            labels[index] = withIndent(labels[index], line, position)
        end
        free = ____end
    end
end
local ____string_0 = string
byte = ____string_0.byte
TAB = 9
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
    spans[count + 1], spans[count + 1 + 1], spans[count + 2 + 1] = from, to, group
end
--- `spots` are the row's labelled ones, from left to right.
local function addLabels(row, spots, style, current)
    local ____row_3 = row
    local line = ____row_3.line
    local asksWindow = style.position == "before" or style.position == "after" and line.isHidden ~= nil
    if not asksWindow then
        placeLabels(row, spots, style, current)
    elseif isIntact(line) and #spots > 0 then
        inWindow(
            line.window,
            function() return placeLabels(row, spots, style, current) end
        )
    end
end
--- The same for the commonest look, one ASCII key on the first character, which thousands of spots may have.
-- Returns false at the first spot that has another.
local function addFirstKeys(____bindingPattern0, spots, first, last, style)
    local labels
    local positions
    local line
    line = ____bindingPattern0.line
    positions = ____bindingPattern0.positions
    labels = ____bindingPattern0.labels
    local ____line_6 = line
    local text = ____line_6.text
    local isAscii = ____line_6.isAscii
    local ____style_7 = style
    local firstKeys = ____style_7.firstKeys
    local showsOneKey = style.stepsAhead == 0
    local count = 0
    for index = first, last do
        local ____spots_index_8 = spots[index + 1]
        local at = ____spots_index_8.at
        local after = ____spots_index_8.after
        local label = ____spots_index_8.label
        if label ~= "" then
            local key, isLast, ____end = byte(label), #label == 1, isAscii and at + 1 or glyphEnd(text, at)
            if key >= 128 or not (isLast or showsOneKey or after == ____end) then
                return false
            end
            local isWide = ____end > at + 1 and widthOf(
                string.sub(text, at, ____end - 1),
                style
            ) > 1
            local name = key * 4 + (isLast and 2 or 0) + (isWide and 1 or 0)
            if not (firstKeys[name] ~= nil) then
                firstKeys[name] = textOf(
                    label,
                    1,
                    style,
                    false,
                    isWide and " " or ""
                )
            end
            positions[count + 1] = at
            labels[count + 1] = firstKeys[name]
            count = count + 1
        end
    end
    return true
end
local function addCrowd(rows, ____bindingPattern0, style)
    local sizes
    local keys
    local places
    places = ____bindingPattern0.places
    keys = ____bindingPattern0.keys
    sizes = ____bindingPattern0.sizes
    local group, left = -1, 0
    local label, text = "", {}
    for ____, ____value in ipairs(places) do
        local line = ____value.line
        local positions = ____value.positions
        local row = ____exports.rowFor(rows, line)
        if style.dim ~= nil then
            ____exports.addSpan(row, 1, 0, style.dim)
        end
        local labels = row.labels
        local ____line_isAscii_9
        if line.isAscii then
            ____line_isAscii_9 = nil
        else
            ____line_isAscii_9 = {}
        end
        local spots = ____line_isAscii_9
        for index = 0, #positions - 1 do
            if left == 0 then
                local ____sizes_10 = sizes
                group = group + 1
                left = ____sizes_10[group + 1]
                label = string.rep(keys[group + 1], 2)
                text = textOf(label, 1, style, false)
            end
            left = left - 1
            if spots then
                spots[#spots + 1] = {line = line, at = positions[index + 1], label = label}
            else
                labels[index + 1] = text
            end
        end
        if spots then
            addLabels(row, spots, style, nil)
        else
            row.positions = positions
        end
    end
end
local function addMatches(row, spots, first, last, style, current)
    local ____row_line_11 = row.line
    local text = ____row_line_11.text
    local isAscii = ____row_line_11.isAscii
    local coversStart = style.position == "start"
    for index = first, last do
        local spot = spots[index + 1]
        local at = spot.at
        local after = spot.after
        local isCovered = coversStart and spot.label ~= "" and spot ~= current
        local isHidden = after == nil or after == at or isCovered and after == (isAscii and at + 1 or glyphEnd(text, at))
        if not isHidden then
            ____exports.addSpan(row, at, after, spot == current and style.current or style.match)
        end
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
        local ____row_positions_12 = row.positions
        ____row_positions_12[#____row_positions_12 + 1] = at
        local ____row_labels_13 = row.labels
        ____row_labels_13[#____row_labels_13 + 1] = textOf(label, math.huge, style, false)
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
local function readsBefore(a, b)
    if a.line.window ~= b.line.window then
        return a.line.window < b.line.window
    end
    local ____temp_14
    if a.line.number == b.line.number then
        ____temp_14 = a.at < b.at
    else
        ____temp_14 = a.line.number < b.line.number
    end
    return ____temp_14
end
--- A line at a time, and from left to right. Most modes find them so; targets and the ends of nodes come in any order.
local function inRows(spots)
    local isInOrder = true
    for index = 0, #spots - 1 do
        local spot, earlier = spots[index + 1], spots[index]
        if spot.target or (earlier and earlier.line) == spot.line and earlier.at > spot.at then
            isInOrder = false
        end
    end
    if isInOrder then
        return spots
    end
    local all = __TS__ArrayFlatMap(
        spots,
        function(____, spot) return spot.twin and ({
            spot,
            __TS__ObjectAssign({}, spot.twin, {label = spot.label})
        }) or ({spot}) end
    )
    table.sort(all, readsBefore)
    return all
end
--- Adds the question's matches and labels to `rows`.
function ____exports.addQuestion(rows, question, style)
    local ____question_17 = question
    local current = ____question_17.current
    local region = ____question_17.region
    if region == nil then
        region = {}
    end
    local look = ____question_17.look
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
    if question.crowd then
        addCrowd(rows, question.crowd, style)
    end
    if look.isInline then
        addInlineLabels(rows, question.spots, style)
    end
    local spots = inRows(look.isInline and __TS__ArrayFilter(
        question.spots,
        function(____, ____bindingPattern0)
            local twin
            twin = ____bindingPattern0.twin
            return not twin
        end
    ) or question.spots)
    local count = #spots
    do
        local first, last = 0, 0
        while first < count do
            do
                local __continue66
                repeat
                    local ____spots_index_18 = spots[first + 1]
                    local line = ____spots_index_18.line
                    local after = ____spots_index_18.after
                    while true do
                        local ____opt_19 = spots[last + 1 + 1]
                        if not ((____opt_19 and ____opt_19.line.number) == line.number and spots[last + 1 + 1].line.window == line.window) then
                            break
                        end
                        last = last + 1
                    end
                    local row = ____exports.rowFor(rows, line)
                    if style.dim ~= nil then
                        ____exports.addSpan(row, 1, 0, style.dim)
                    end
                    if not look.leavesMatches and (after ~= nil or question.spots ~= spots) then
                        addMatches(
                            row,
                            spots,
                            first,
                            last,
                            style,
                            current
                        )
                    end
                    if look.isInline then
                        __continue66 = true
                        break
                    end
                    local mayBePlain = style.position == "start" and (current and current.line) ~= line
                    if mayBePlain and addFirstKeys(
                        row,
                        spots,
                        first,
                        last,
                        style
                    ) then
                        __continue66 = true
                        break
                    end
                    addLabels(
                        row,
                        __TS__ArrayFilter(
                            __TS__ArraySlice(spots, first, last + 1),
                            function(____, ____bindingPattern0)
                                local label
                                label = ____bindingPattern0.label
                                return label ~= ""
                            end
                        ),
                        style,
                        current
                    )
                    __continue66 = true
                until true
                if not __continue66 then
                    break
                end
            end
            last = last + 1
            first = last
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
