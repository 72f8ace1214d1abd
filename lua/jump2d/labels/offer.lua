-- Generated from src/jump2d/labels/offer.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local showInfo = require("reflex.core.message.notify").showInfo
local characters = require("reflex.core.text.utf8").characters
local findSpots = require("jump2d.screen.spots").findSpots
local ____ask = require("jump2d.labels.ask")
local actAsUsual = ____ask.actAsUsual
local askForLabel = ____ask.askForLabel
local followLabel = ____ask.followLabel
local stepOf = ____ask.stepOf
local ____assign = require("jump2d.labels.assign")
local byDistance = ____assign.byDistance
local inLabelOrder = ____assign.inLabelOrder
local inNearestOrder = ____assign.inNearestOrder
local label = ____assign.label
--- Ends a jump that has nowhere to go.
function ____exports.miss(____bindingPattern0, reason)
    if reason == nil then
        reason = "There is nothing to jump to."
    end
    local options
    options = ____bindingPattern0.options
    if not options.silent then
        showInfo("jump2d", reason)
    end
end
--- An operator, an `action` or a remote command acts once, and in Insert mode every key is text.
function ____exports.mayLandTwice(____bindingPattern0)
    local mode
    local options
    local editorMode
    editorMode = ____bindingPattern0.editorMode
    options = ____bindingPattern0.options
    mode = ____bindingPattern0.mode
    return (string.match(editorMode, "^[nvV]t?$")) ~= nil and not options.action and not mode.dropsOperator
end
function ____exports.goesToNearest(spots, jump)
    local ____jump_options_0 = jump.options
    local autojump = ____jump_options_0.autojump
    local safe_labels = ____jump_options_0.safe_labels
    if jump.count > 0 or not ____exports.mayLandTwice(jump) then
        return false
    end
    if autojump ~= "safe" then
        return autojump == "nearest"
    end
    local fit = #spots <= #characters(safe_labels) + 1
    return fit and __TS__ArrayEvery(
        spots,
        function(____, ____bindingPattern0)
            local line
            line = ____bindingPattern0.line
            return line.window == spots[1].line.window
        end
    )
end
--- Labels spots that are in order, with keys that nobody types after a jump.
function ____exports.labelSafely(spots, jump)
    label(
        spots,
        jump,
        characters(jump.options.safe_labels),
        "nearest"
    )
end
--- Takes the nearest spot, and labels the others. `keys.next` and `keys.previous` go on from there.
function ____exports.chooseNearest(spots, jump)
    local nearestFirst = byDistance(spots, jump)
    nearestFirst[1].label = ""
    ____exports.labelSafely(
        inNearestOrder(
            __TS__ArraySlice(nearestFirst, 1),
            jump,
            #characters(jump.options.safe_labels)
        ),
        jump
    )
    local landOn
    landOn = function(index)
        local spot = nearestFirst[index + 1]
        local menu = {
            spots = __TS__ArrayFilter(
                spots,
                function(____, each) return each ~= spot end
            ),
            look = {isAfterLanding = true},
            otherwise = actAsUsual
        }
        local function answer(input)
            local step = stepOf(input, jump)
            if step ~= 0 then
                return landOn((index + step) % #spots)
            end
            local ____temp_1
            if input.kind == "key" then
                ____temp_1 = followLabel(jump, menu, input.key)
            else
                ____temp_1 = nil
            end
            local followed = ____temp_1
            if not followed then
                actAsUsual(input)
            end
            return followed
        end
        return {
            spot = spot,
            followUp = function() return __TS__ObjectAssign({}, menu, {answer = answer}) end
        }
    end
    return landOn(0)
end
--- What `autojump` makes of the matches of a query; nil if the user is to choose.
function ____exports.autojump(spots, jump)
    if jump.options.autojump == false or jump.count > 0 or #spots == 0 then
        return nil
    end
    return #spots == 1 and ({spot = spots[1]}) or (____exports.goesToNearest(spots, jump) and ____exports.chooseNearest(spots, jump) or nil)
end
--- `find` is called again for a screen of another size.
function ____exports.askAmong(jump, find, spots)
    if spots == nil then
        spots = find()
    end
    label(
        inLabelOrder(spots, jump),
        jump
    )
    return askForLabel(
        jump,
        {
            spots = spots,
            askAgain = function() return ____exports.askAmong(jump, find) end
        }
    )
end
--- Takes a lone spot, and asks for a label among several.
function ____exports.offer(jump, find)
    local spots = find()
    if #spots == 0 then
        ____exports.miss(jump)
    end
    if #spots <= 1 then
        return spots[1] and ({spot = spots[1]})
    end
    return ____exports.autojump(spots, jump) or ____exports.askAmong(jump, find, spots)
end
function ____exports.offerScanned(jump, scan)
    return ____exports.offer(
        jump,
        function() return findSpots(jump, scan) end
    )
end
return ____exports
