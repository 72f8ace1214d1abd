-- Generated from src/jump2d/labels/crowd.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local contains = require("reflex.core.text.pattern").contains
local characters = require("reflex.core.text.utf8").characters
local ALL_ASCII = require("jump2d.line").ALL_ASCII
local ____spots = require("jump2d.screen.spots")
local findPlaces = ____spots.findPlaces
local spotsAt = ____spots.spotsAt
local ____ask = require("jump2d.labels.ask")
local askForLabel = ____ask.askForLabel
local isOneOf = ____ask.isOneOf
local stepOf = ____ask.stepOf
local ____assign = require("jump2d.labels.assign")
local label = ____assign.label
local labelOrder = ____assign.labelOrder
local filterByAnyMeaning = require("jump2d.labels.filter").filterByAnyMeaning
local evenSplit = require("jump2d.labels.generate").evenSplit
local currentLayout = require("jump2d.labels.layouts").currentLayout
local ____offer = require("jump2d.labels.offer")
local askAmong = ____offer.askAmong
local offer = ____offer.offer
--- Nil unless every label has several keys, of which the first alone is shown.
local function crowdOf(places, jump)
    local ____jump_options_0 = jump.options
    local labels = ____jump_options_0.labels
    local view = ____jump_options_0.view
    local autojump = ____jump_options_0.autojump
    local isPlain = view.label_position == "start" and view.n_steps_ahead == 0 and contains(labels, ALL_ASCII)
    if not isPlain or labelOrder(jump) ~= "even" or autojump == "nearest" or autojump == "safe" then
        return nil
    end
    local count = 0
    for ____, ____value in ipairs(places) do
        local positions = ____value.positions
        local isInOrder = ____value.isInOrder
        if not isInOrder then
            return nil
        end
        count = count + #positions
    end
    local keys = characters(labels)
    return #keys > 1 and count >= 2 * #keys and ({
        places = places,
        keys = keys,
        sizes = evenSplit(count, #keys)
    }) or nil
end
local function askOfGroup(____bindingPattern0, key, jump)
    local sizes
    local keys
    local places
    places = ____bindingPattern0.places
    keys = ____bindingPattern0.keys
    sizes = ____bindingPattern0.sizes
    local passed = 0
    local groups = __TS__ArrayMap(
        sizes,
        function(____, size, index)
            local ____keys_index_1 = keys[index + 1]
            local ____passed_2 = passed
            passed = passed + size
            return {label = ____keys_index_1, first = ____passed_2, last = passed - 1}
        end
    )
    local filtered = filterByAnyMeaning(
        groups,
        key,
        currentLayout()
    )
    if not filtered or not (filtered.chosen ~= nil) then
        return nil
    end
    local spots = spotsAt(places, filtered.chosen.first, filtered.chosen.last)
    label(spots, jump)
    return askForLabel(jump, {spots = spots})
end
--- As `offer`, for the spots that `scan` finds.
function ____exports.offerScanned(jump, scan)
    local places = findPlaces(jump, scan)
    local function findAll()
        return spotsAt(findPlaces(jump, scan))
    end
    local crowd = crowdOf(places, jump)
    if not crowd then
        return offer(
            jump,
            findAll,
            spotsAt(places)
        )
    end
    local function answer(input)
        local mayBeLabel = input.kind == "key" and stepOf(input, jump) == 0 and not isOneOf(input, jump.options.keys.accept)
        local ____mayBeLabel_3
        if mayBeLabel then
            ____mayBeLabel_3 = askOfGroup(crowd, input.key, jump)
        else
            ____mayBeLabel_3 = askAmong(
                jump,
                findAll,
                spotsAt(places)
            ).answer(input)
        end
        return ____mayBeLabel_3
    end
    return __TS__ObjectAssign(
        {},
        askForLabel(
            jump,
            {
                spots = {},
                crowd = crowd,
                askAgain = function() return askAmong(jump, findAll) end
            }
        ),
        {answer = answer}
    )
end
return ____exports
