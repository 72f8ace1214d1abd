-- Generated from src/jump2d/modes/search.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local typeInto = require("reflex.input.line-edit").typeInto
local askForLabel = require("jump2d.labels.ask").askForLabel
local ____assign = require("jump2d.labels.assign")
local inLabelOrder = ____assign.inLabelOrder
local nthNearest = ____assign.nthNearest
local ____offer = require("jump2d.labels.offer")
local autojump = ____offer.autojump
local miss = ____offer.miss
local relabel = require("jump2d.labels.relabel").relabel
local freeKeys = require("jump2d.labels.unambiguous-keys").freeKeys
local ____query = require("jump2d.match.query")
local findMatches = ____query.findMatches
local isLongEnough = ____query.isLongEnough
local matcherFor = ____query.matcherFor
local function offerMatches(matches, jump)
    return {
        choices = matches,
        byLabel = inLabelOrder(matches, jump),
        current = nthNearest(matches, jump),
        spots = matches
    }
end
function ____exports.beginSearch(jump, offer)
    if offer == nil then
        offer = offerMatches
    end
    local ask
    --- `earlier` are the last spots that had labels. They outlive a typo, so that <BS> brings the same labels back.
    ask = function(query, earlier, mayJump)
        if query ~= "" then
            jump.query = query
        end
        local matcher = matcherFor(jump, query)
        local matches = query == "" and ({}) or findMatches(jump, matcher.find)
        local ____offer_result_0 = offer(matches, jump)
        local choices = ____offer_result_0.choices
        local byLabel = ____offer_result_0.byLabel
        local current = ____offer_result_0.current
        local spots = ____offer_result_0.spots
        local look = ____offer_result_0.look
        local isRipe = isLongEnough(jump, query) and #choices > 0
        local ____temp_1
        if isRipe and mayJump and choices == matches then
            ____temp_1 = autojump(matches, jump)
        else
            ____temp_1 = nil
        end
        local choice = ____temp_1
        if choice then
            return choice
        end
        local isText = matcher.continuations(matches)
        if isRipe and jump.count == 0 then
            relabel(
                byLabel,
                earlier,
                freeKeys(matches, isText, jump),
                jump
            )
        end
        local labelled = isRipe and choices or ((#matches > 0 or query == "") and ({}) or earlier)
        return askForLabel(
            jump,
            {
                spots = spots,
                choices = choices,
                current = current,
                look = look,
                isText = isText,
                prompt = ("Search: " .. query) .. (query ~= "" and not current and "  (no match)" or ""),
                otherwise = function(input) return ask(
                    typeInto(query, input),
                    labelled,
                    true
                ) end,
                onMiss = function() return query ~= "" and miss(jump) end,
                askAgain = function() return ask(query, labelled, false) end
            }
        )
    end
    local isComplete = jump.count > 0 and jump.query ~= nil
    local step = ask(jump.query or "", {}, true)
    if not isComplete or not step or not (step.answer ~= nil) then
        return step
    end
    if not step.current then
        miss(jump)
    end
    return step.current and ({spot = step.current})
end
____exports.mode = {
    begin = ____exports.beginSearch,
    finder = function(jump) return matcherFor(jump, jump.query or "").find end,
    isVivid = true
}
return ____exports
