-- Generated from src/jump2d/modes/search.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____keycodes = require("reflex.input.keycodes")
local ENTER = ____keycodes.ENTER
local ____line_2Dedit = require("reflex.input.line-edit")
local typeInto = ____line_2Dedit.typeInto
local ____unambiguous_2Dkeys = require("jump2d.labels.unambiguous-keys")
local freeKeys = ____unambiguous_2Dkeys.freeKeys
local ____filter = require("jump2d.labels.filter")
local filterByAnyMeaning = ____filter.filterByAnyMeaning
local filterByKey = ____filter.filterByKey
local ____layouts = require("jump2d.labels.layouts")
local currentLayout = ____layouts.currentLayout
local ____ask = require("jump2d.labels.ask")
local isEnter = ____ask.isEnter
local stepAfter = ____ask.stepAfter
local ____assign = require("jump2d.labels.assign")
local inLabelOrder = ____assign.inLabelOrder
local nthNearest = ____assign.nthNearest
local relabel = ____assign.relabel
local ____query = require("jump2d.match.query")
local findMatches = ____query.findMatches
local matcherFor = ____query.matcherFor
local ____spots = require("jump2d.screen.spots")
local miss = ____spots.miss
--- `earlier` are the last matches that had labels. They outlive a typo, so that <BS> brings the same labels back.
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
        local layout = currentLayout()
        local isText = continues(key) or continues(layout.keymap(key))
        local ____stepAfter_1 = stepAfter
        local ____isText_0
        if isText then
            ____isText_0 = filterByKey(spots, key)
        else
            ____isText_0 = filterByAnyMeaning(spots, key, layout)
        end
        return ____stepAfter_1(____isText_0)
    end
    local function answer(input)
        if isEnter(input) then
            if not nearest and query ~= "" then
                miss(jump)
            end
            return nearest
        end
        local ____temp_2
        if input.kind == "key" then
            ____temp_2 = asLabel(input.key)
        else
            ____temp_2 = nil
        end
        return ____temp_2 or askAgain(typeInto(query, input))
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
    local ____temp_3
    if jump.count > 0 and jump.query ~= nil then
        ____temp_3 = question.answer({kind = "key", key = ENTER})
    else
        ____temp_3 = question
    end
    return ____temp_3
end
____exports.mode = {begin = ____exports.beginSearch}
return ____exports
