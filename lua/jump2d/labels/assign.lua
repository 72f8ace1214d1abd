-- Generated from src/jump2d/labels/assign.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____notify = require("reflex.notify")
local throwError = ____notify.throwError
local ____utf8 = require("reflex.text.utf8")
local characters = ____utf8.characters
local ____generate = require("jump2d.labels.generate")
local firstKey = ____generate.firstKey
local freeStems = ____generate.freeStems
local makeLabels = ____generate.makeLabels
local INDEXES = 2 ^ 20
local COLUMNS = 2 ^ 14
local LINES = 2 ^ 12
--- By lines, then by columns, and forward before back. Other windows come later, and the cursor's own place last.
local function distance(____bindingPattern0)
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
    local columns = math.min(
        math.abs(right) * 2 + (right < 0 and 1 or 0),
        COLUMNS - 1
    )
    local tier = line.window ~= line.origin and 1 or (lines + columns == 0 and 2 or 0)
    return (tier * LINES + lines) * COLUMNS + columns
end
local function byDistance(spots)
    local ranks = __TS__ArrayMap(
        spots,
        function(____, spot, index) return distance(spot) * INDEXES + index end
    )
    table.sort(ranks)
    return __TS__ArrayMap(
        ranks,
        function(____, rank) return spots[rank % INDEXES + 1] end
    )
end
--- The spot that the count names; without a count, the nearest.
function ____exports.nthNearest(spots, ____bindingPattern0)
    local count
    count = ____bindingPattern0.count
    if count > 1 then
        return byDistance(spots)[count]
    end
    local nearest = unpack(spots, 1, 1)
    for ____, spot in ipairs(spots) do
        if nearest and distance(spot) < distance(nearest) then
            nearest = spot
        end
    end
    return nearest
end
local function labelOrder(____bindingPattern0)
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
    return labelOrder(jump) == "even" and spots or byDistance(spots)
end
--- Labels spots that are in label order.
function ____exports.label(spots, jump, stems)
    local keys = characters(jump.options.labels)
    if #keys < 2 and #spots > #(stems or keys) then
        throwError("jump2d", "`labels` needs two characters to tell these spots apart.")
    end
    local labels = makeLabels(
        #spots,
        labelOrder(jump),
        keys,
        stems
    )
    for index, spot in ipairs(spots) do
        spot.label = labels[index]
    end
end
local function identity(____bindingPattern0)
    local at
    local line
    line = ____bindingPattern0.line
    at = ____bindingPattern0.at
    return (((tostring(line.window) .. ":") .. tostring(line.number)) .. ":") .. tostring(line.offset + at)
end
--- Labels spots with labels that begin with `firstKeys`. A spot keeps the label it had in `earlier` if it may.
function ____exports.relabel(spots, earlier, firstKeys, jump)
    if #firstKeys == 0 then
        return
    end
    local allowed = {}
    for ____, key in ipairs(firstKeys) do
        allowed[key] = true
    end
    local kept = {}
    for ____, spot in ipairs(earlier) do
        if allowed[firstKey(spot.label)] ~= nil then
            kept[identity(spot)] = spot.label
        end
    end
    local taken = {}
    local fresh = {}
    for ____, spot in ipairs(spots) do
        spot.label = next(kept) == nil and "" or (kept[identity(spot)] or "")
        if spot.label == "" then
            fresh[#fresh + 1] = spot
        else
            taken[#taken + 1] = spot.label
        end
    end
    if #fresh == 0 then
        return
    end
    local stems = freeStems(
        taken,
        firstKeys,
        characters(jump.options.labels)
    )
    if #stems > 0 then
        ____exports.label(fresh, jump, stems)
    else
        ____exports.label(spots, jump, firstKeys)
    end
end
return ____exports
