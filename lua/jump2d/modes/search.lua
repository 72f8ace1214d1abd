-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____keycodes = require("reflex.input.keycodes")
local ENTER = ____keycodes.ENTER
local ____line_2Dedit = require("reflex.input.line-edit")
local typeInto = ____line_2Dedit.typeInto
local ____free_2Dkeys = require("jump2d.free-keys")
local freeKeys = ____free_2Dkeys.freeKeys
local ____label_2Dkeys = require("jump2d.label-keys")
local throughKeymap = ____label_2Dkeys.throughKeymap
local throughLangmap = ____label_2Dkeys.throughLangmap
local ____labelling = require("jump2d.labelling")
local inLabelOrder = ____labelling.inLabelOrder
local isEnter = ____labelling.isEnter
local narrow = ____labelling.narrow
local nthNearest = ____labelling.nthNearest
local relabel = ____labelling.relabel
local ____matches = require("jump2d.matches")
local findMatches = ____matches.findMatches
local matcherFor = ____matches.matcherFor
local ____spots = require("jump2d.spots")
local miss = ____spots.miss
local function ask(jump, query, earlier)
    if query ~= "" then
        jump.query = query
    end
    local matcher = matcherFor(jump, query)
    local matches = query == "" and ({}) or findMatches(jump, matcher)
    local continues = matcher.continuations(matches)
    local spots = inLabelOrder(matches, jump)
    local nearest = nthNearest(matches, jump)
    if jump.count == 0 and #spots > 0 then
        relabel(
            spots,
            earlier,
            freeKeys(matches, continues, jump),
            jump
        )
    end
    local function askAgain(next)
        return ask(jump, next, next == "" and ({}) or (#spots > 0 and spots or earlier))
    end
    local function asLabel(key)
        local step = narrow(spots, key)
        if step or continues(key) or continues(throughKeymap(key)) then
            return step
        end
        return narrow(
            spots,
            throughLangmap(key)
        ) or narrow(
            spots,
            throughKeymap(key)
        )
    end
    local function answer(input)
        if isEnter(input) then
            if not nearest and query ~= "" then
                miss(jump)
            end
            return nearest
        end
        local ____temp_0
        if input.kind == "key" then
            ____temp_0 = asLabel(input.key)
        else
            ____temp_0 = nil
        end
        return ____temp_0 or askAgain(typeInto(query, input))
    end
    local notice = query ~= "" and not nearest and "  (no match)" or ""
    return {
        spots = spots,
        nearest = nearest,
        prompt = ("Search: " .. query) .. notice,
        answer = answer,
        askAgain = function() return askAgain(query) end
    }
end
function ____exports.beginSearch(jump)
    local question = ask(jump, jump.query or "", {})
    local ____temp_1
    if jump.count > 0 and jump.query ~= nil then
        ____temp_1 = question.answer({kind = "key", key = ENTER})
    else
        ____temp_1 = question
    end
    return ____temp_1
end
____exports.mode = {begin = ____exports.beginSearch}
return ____exports
