-- Generated from src/jump2d/labels/assign.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____notify = require("reflex.notify")
local throwError = ____notify.throwError
local ____pattern = require("reflex.text.pattern")
local find = ____pattern.find
local ____utf8 = require("reflex.text.utf8")
local characters = ____utf8.characters
local ____generate = require("jump2d.labels.generate")
local makeLabels = ____generate.makeLabels
local INDEXES = 2 ^ 20
local COLUMNS = 2 ^ 14
local LINES = 2 ^ 12
--- By lines, then by columns, and forward before back. Other windows come later, and the cursor's own place last.
local function distance(____bindingPattern0, direction)
    local at
    local line
    line = ____bindingPattern0.line
    at = ____bindingPattern0.at
    local down = line.number - line.cursor[1]
    local right = line.offset + at - 1 - line.cursor[2]
    local lines = math.min(
        math.abs(down) * 2 + (down < 0 and 1 or 0),
        LINES - 1
    )
    local across = direction == "both" and math.abs(right) * 2 + (right < 0 and 1 or 0) or (direction == "forward" and at or line.last - at)
    local tier = line.window ~= line.origin and 1 or (down == 0 and right == 0 and 2 or 0)
    return (tier * LINES + lines) * COLUMNS + math.min(across, COLUMNS - 1)
end
function ____exports.byDistance(spots, ____bindingPattern0)
    local direction
    direction = ____bindingPattern0.options.direction
    local ranks = __TS__ArrayMap(
        spots,
        function(____, spot, index) return distance(spot, direction) * INDEXES + index end
    )
    table.sort(ranks)
    return __TS__ArrayMap(
        ranks,
        function(____, rank) return spots[rank % INDEXES + 1] end
    )
end
--- The spot that the count names; without a count, the nearest.
function ____exports.nthNearest(spots, jump)
    if jump.count > 1 then
        return ____exports.byDistance(spots, jump)[jump.count]
    end
    local nearest
    local least = math.huge
    for ____, spot in ipairs(spots) do
        local own = distance(spot, jump.options.direction)
        if own < least then
            nearest, least = spot, own
        end
    end
    return nearest
end
function ____exports.labelOrder(____bindingPattern0)
    local mode
    local options
    options = ____bindingPattern0.options
    mode = ____bindingPattern0.mode
    local ____options_label_order_2 = options.label_order
    if ____options_label_order_2 == nil then
        local ____opt_0 = mode.defaults
        ____options_label_order_2 = ____opt_0 and ____opt_0.label_order
    end
    return ____options_label_order_2 or "nearest"
end
function ____exports.inLabelOrder(spots, jump)
    return ____exports.labelOrder(jump) == "even" and spots or ____exports.byDistance(spots, jump)
end
local MANY_MATCHES = 40
--- Among many matches, the short labels go to where people mostly aim.
function ____exports.wordStartsFirst(matches, ____bindingPattern0)
    local options
    options = ____bindingPattern0.options
    if options.label_order ~= nil or #matches <= MANY_MATCHES then
        return matches
    end
    local starts, others = {}, {}
    for ____, match in ipairs(matches) do
        local followsWord = match.at > 1 and (find(match.line.text, "^[%w_]", match.at - 1)) ~= nil
        local ____temp_3 = followsWord and others or starts
        ____temp_3[#____temp_3 + 1] = match
    end
    for ____, match in ipairs(others) do
        starts[#starts + 1] = match
    end
    return starts
end
--- Labels spots that are in label order.
function ____exports.label(spots, jump, stems, order)
    if order == nil then
        order = ____exports.labelOrder(jump)
    end
    local keys = characters(jump.options.labels)
    if #keys < 2 and #spots > #(stems or keys) then
        throwError("jump2d", "`labels` needs two characters to tell these spots apart.")
    end
    local labels = makeLabels(#spots, order, keys, stems)
    for index, spot in ipairs(spots) do
        spot.label = labels[index]
    end
end
return ____exports
