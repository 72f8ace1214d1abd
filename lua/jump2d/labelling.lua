-- Generated from src/ by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____keycodes = require("reflex.input.keycodes")
local ENTER = ____keycodes.ENTER
local ____notify = require("reflex.notify")
local throwError = ____notify.throwError
local ____utf8 = require("reflex.utf8")
local characters = ____utf8.characters
local ____label_2Dkeys = require("jump2d.label-keys")
local meanings = ____label_2Dkeys.meanings
local ____labels = require("jump2d.labels")
local firstKey = ____labels.firstKey
local freeStems = ____labels.freeStems
local makeLabels = ____labels.makeLabels
function ____exports.narrow(spots, key)
    local left = {}
    for ____, spot in ipairs(spots) do
        do
            local __continue32
            repeat
                if spot.label == key then
                    return spot
                end
                if string.sub(spot.label, 1, #key) ~= key then
                    __continue32 = true
                    break
                end
                local line = spot.line
                local at = spot.at
                local after = spot.after
                local target = spot.target
                left[#left + 1] = {
                    line = line,
                    at = at,
                    after = after,
                    target = target,
                    label = string.sub(spot.label, #key + 1)
                }
                __continue32 = true
            until true
            if not __continue32 then
                break
            end
        end
    end
    local ____temp_3
    if #left == 0 then
        ____temp_3 = nil
    else
        ____temp_3 = ____exports.askForLabel(left)
    end
    return ____temp_3
end
function ____exports.isEnter(input)
    return input.kind == "key" and input.key == ENTER
end
function ____exports.askForLabel(spots)
    local function answer(input)
        if input.kind == "paste" then
            return ____exports.askForLabel(spots)
        end
        if ____exports.isEnter(input) then
            return spots[1]
        end
        for ____, meaning in ipairs(meanings(input.key)) do
            local step = ____exports.narrow(spots, meaning)
            if step then
                return step
            end
        end
        return nil
    end
    return {spots = spots, reminder = "Type a label", answer = answer}
end
local INDEXES = 2 ^ 20
local COLUMNS = 2 ^ 14
local LINES = 2 ^ 12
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
        spot.label = labels[index] or ""
    end
end
local function identity(____bindingPattern0)
    local at
    local line
    line = ____bindingPattern0.line
    at = ____bindingPattern0.at
    return (((tostring(line.window) .. ":") .. tostring(line.number)) .. ":") .. tostring(line.offset + at)
end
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
