-- Generated from src/jump2d/labels/assign.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local throwError = require("reflex.core.message.notify").throwError
local find = require("reflex.core.text.pattern").find
local characters = require("reflex.core.text.utf8").characters
local INDEXES = 2 ^ 20
local COLUMNS = 2 ^ 14
local LINES = 2 ^ 12
local FARTHEST = 3 * LINES * COLUMNS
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
--- A cell is about this much as wide as it is high.
local CELL_SHAPE = 0.3
--- The cursor's line first, and on it forward first. Then by the length of a straight line on screen.
local function beeline(____bindingPattern0)
    local at
    local line
    line = ____bindingPattern0.line
    at = ____bindingPattern0.at
    local down = line.number - line.cursor[1]
    local right = line.offset + at - 1 - line.cursor[2]
    local squared = math.floor(100 * (down ^ 2 + (CELL_SHAPE * right) ^ 2) + 0.5)
    local own = down ~= 0 and 2 * COLUMNS + 2 * squared + (down < 0 and 1 or 0) or math.min(
        math.abs(right),
        COLUMNS - 1
    ) + (right < 0 and COLUMNS or 0)
    return (line.window == line.origin and 0 or LINES * COLUMNS) + math.min(own, LINES * COLUMNS - 1)
end
local function measureFor(____bindingPattern0)
    local label_order
    local direction
    direction = ____bindingPattern0.options.direction
    label_order = ____bindingPattern0.options.label_order
    return label_order == "beeline" and direction == "both" and beeline or (function(spot) return distance(spot, direction) end)
end
--- `isLater` picks the spots that come after all the others.
function ____exports.byDistance(spots, jump, isLater)
    local measure = measureFor(jump)
    local ranks = {}
    for index = 0, #spots - 1 do
        local spot = spots[index + 1]
        ranks[index + 1] = (measure(spot) + (isLater and isLater(spot) and FARTHEST or 0)) * INDEXES + index
    end
    table.sort(ranks)
    local sorted = {}
    for index = 0, #ranks - 1 do
        sorted[index + 1] = spots[ranks[index + 1] % INDEXES + 1]
    end
    return sorted
end
--- The spot that the count names; without a count, the nearest.
function ____exports.nthNearest(spots, jump)
    if jump.count > 1 then
        return ____exports.byDistance(spots, jump)[jump.count]
    end
    local measure = measureFor(jump)
    local nearest
    local least = math.huge
    for ____, spot in ipairs(spots) do
        local own = measure(spot)
        if own < least then
            nearest, least = spot, own
        end
    end
    return nearest
end
--- Whether the spot is after the cursor, in the window in which the jump began.
function ____exports.isAhead(____bindingPattern0)
    local at
    local line
    line = ____bindingPattern0.line
    at = ____bindingPattern0.at
    --- The window's cursor.
    local number, col = unpack(line.cursor, 1, 2)
    local ____temp_3 = line.window == line.origin
    if ____temp_3 then
        local ____temp_2
        if line.number == number then
            ____temp_2 = line.offset + at - 1 > col
        else
            ____temp_2 = line.number > number
        end
        ____temp_3 = ____temp_2
    end
    return ____temp_3
end
local function labelOrder(____bindingPattern0)
    local mode
    local options
    options = ____bindingPattern0.options
    mode = ____bindingPattern0.mode
    local ____options_label_order_6 = options.label_order
    if ____options_label_order_6 == nil then
        local ____opt_4 = mode.defaults
        ____options_label_order_6 = ____opt_4 and ____opt_4.label_order
    end
    return ____options_label_order_6 == "even" and "even" or "nearest"
end
local MANY_MATCHES = 40
--- A guess that holds in any buffer, whatever its 'iskeyword'.
local function isWithinWord(____bindingPattern0)
    local at
    local line
    line = ____bindingPattern0.line
    at = ____bindingPattern0.at
    return at > 1 and (find(line.text, "^[%w_]", at - 1)) ~= nil
end
--- Among more than `many` matches of a query, the short labels go to where people mostly aim.
function ____exports.inNearestOrder(spots, jump, many)
    if many == nil then
        many = MANY_MATCHES
    end
    local areMany = #spots > many and spots[1].after ~= nil
    return ____exports.byDistance(spots, jump, areMany and jump.options.label_order == nil and isWithinWord or nil)
end
function ____exports.inLabelOrder(spots, jump)
    return labelOrder(jump) == "even" and spots or ____exports.inNearestOrder(spots, jump)
end
--- Labels spots that are in label order.
function ____exports.label(spots, jump, stems, order)
    if order == nil then
        order = labelOrder(jump)
    end
    local keys = characters(jump.options.labels)
    if #keys < 2 and #spots > #(stems or keys) then
        throwError("jump2d", "`labels` needs two characters to tell these spots apart.")
    end
    local labels = require("jump2d.labels.generate").makeLabels(#spots, order, keys, stems)
    for index, spot in ipairs(spots) do
        spot.label = labels[index]
    end
end
return ____exports
