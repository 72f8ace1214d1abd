-- Generated from src/jump2d/paint/rows.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local ____exports = {}
local glyphEnd = require("reflex.core.text.glyphs").glyphEnd
local forEachLine = require("jump2d.screen.spots").forEachLine
local ____labels = require("jump2d.paint.labels")
local labelsOver = ____labels.labelsOver
local wholeLabel = ____labels.wholeLabel
local function rowFor(rows, line)
    if not (rows[line.window] ~= nil) then
        rows[line.window] = {}
    end
    local ofWindow = rows[line.window]
    local row = ofWindow[line.number] or ({line = line, labels = {}, spans = {}, isInline = false})
    ofWindow[line.number] = row
    return row
end
local function addBackdrop(rows, jump, group)
    forEachLine(
        jump,
        function(line, from, to)
            local ____end = #line.text + 1
            local ____rowFor_result_spans_0 = rowFor(rows, line).spans
            ____rowFor_result_spans_0[#____rowFor_result_spans_0 + 1] = {
                from = math.min(from, ____end),
                to = math.min(to + 1, ____end),
                group = group
            }
        end
    )
end
--- A spot with a twin is in two places.
local function spotsByRow(rows, spots)
    local byRow = {}
    local line, onRow = nil, {}
    local function add(spot)
        if spot.line ~= line then
            local row = rowFor(rows, spot.line)
            line, onRow = spot.line, byRow[row] or ({})
            byRow[row] = onRow
        end
        local index = #onRow
        do
            while index > 0 and onRow[index].at > spot.at do
                onRow[index + 1] = onRow[index]
                index = index - 1
            end
        end
        onRow[index + 1] = spot
    end
    for ____, spot in ipairs(spots) do
        add(spot)
        if spot.twin then
            add(__TS__ObjectAssign({}, spot.twin, {label = spot.label}))
        end
    end
    return byRow
end
local function addMatch(____bindingPattern0, spot, after, style, isCurrent)
    local spans
    local line
    line = ____bindingPattern0.line
    spans = ____bindingPattern0.spans
    local ____spot_1 = spot
    local at = ____spot_1.at
    local label = ____spot_1.label
    local isUnderLabel = style.position == "start" and label ~= "" and not isCurrent and after == glyphEnd(line.text, at)
    if after ~= at and not isUnderLabel then
        spans[#spans + 1] = {from = at, to = after, group = isCurrent and style.current or style.match}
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
        function(a, b) return require("jump2d.spotters.nodes").isInside(a.target, b.target) end
    )
    local function add(line, at, label)
        local row = rowFor(rows, line)
        row.isInline = true
        local ____row_labels_2 = row.labels
        ____row_labels_2[#____row_labels_2 + 1] = wholeLabel(at, label, style)
    end
    for ____, ____value in ipairs(nested) do
        local twin = ____value.twin
        local label = ____value.label
        if twin then
            add(twin.line, twin.at, label)
        end
    end
    for ____, ____value in ipairs(__TS__ArrayReverse(nested)) do
        local line = ____value.line
        local at = ____value.at
        local label = ____value.label
        add(line, at, label)
    end
end
function ____exports.rowsFor(____bindingPattern0, jump, style)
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
    local rows = {}
    if style.backdrop ~= nil and not look.isAfterLanding then
        addBackdrop(rows, jump, style.backdrop)
    end
    for ____, ____value in ipairs(region) do
        local line = ____value.line
        local at = ____value.at
        local after = ____value.after
        local ____rowFor_result_spans_3 = rowFor(rows, line).spans
        ____rowFor_result_spans_3[#____rowFor_result_spans_3 + 1] = {from = at, to = after, group = style.region}
    end
    if look.isInline then
        addInlineLabels(rows, spots, style)
    end
    for row, onRow in pairs(spotsByRow(
        rows,
        look.isInline and __TS__ArrayFilter(
            spots,
            function(____, ____bindingPattern0)
                local twin
                twin = ____bindingPattern0.twin
                return not twin
            end
        ) or spots
    )) do
        if style.dim ~= nil then
            local ____row_spans_4 = row.spans
            ____row_spans_4[#____row_spans_4 + 1] = {from = 1, to = nil, group = style.dim}
        end
        local labelled = {}
        for ____, spot in ipairs(onRow) do
            if spot.after ~= nil and not look.leavesMatches then
                addMatch(
                    row,
                    spot,
                    spot.after,
                    style,
                    spot == current
                )
            end
            if spot.label ~= "" then
                labelled[#labelled + 1] = spot
            end
        end
        if not look.isInline then
            row.labels = labelsOver(row.line, labelled, style, current)
        end
    end
    return rows
end
local function areSame(a, b, isSame)
    if #a ~= #b then
        return false
    end
    for index, item in ipairs(a) do
        if not isSame(item, b[index]) then
            return false
        end
    end
    return true
end
local function isSameLabel(a, b)
    return a.at == b.at and a.key == b.key and a.group == b.group and a.later == b.later and a.indent == b.indent
end
local function isSameSpan(a, b)
    return a.from == b.from and a.to == b.to and a.group == b.group
end
function ____exports.looksSame(a, b)
    if not a or not b then
        return a == b
    end
    local isSameText = a.line.buffer == b.line.buffer and a.line.offset == b.line.offset and a.line.text == b.line.text
    return isSameText and areSame(a.labels, b.labels, isSameLabel) and areSame(a.spans, b.spans, isSameSpan)
end
return ____exports
