-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____free_2Dkeys = require("jump2d.free-keys")
local freeKeys = ____free_2Dkeys.freeKeys
local ____label_2Dkeys = require("jump2d.label-keys")
local throughKeymap = ____label_2Dkeys.throughKeymap
local throughLangmap = ____label_2Dkeys.throughLangmap
local ____labelling = require("jump2d.labelling")
local ENTER = ____labelling.ENTER
local inLabelOrder = ____labelling.inLabelOrder
local narrow = ____labelling.narrow
local nthNearest = ____labelling.nthNearest
local relabel = ____labelling.relabel
local ____matches = require("jump2d.matches")
local findMatches = ____matches.findMatches
local isBackspace = ____matches.isBackspace
local matcherFor = ____matches.matcherFor
local typedText = ____matches.typedText
local ____glyphs = require("jump2d.screen.glyphs")
local glyphStart = ____glyphs.glyphStart
local ____spots = require("jump2d.spots")
local miss = ____spots.miss
local CLEAR = ""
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
    local function answer(key)
        if key == ENTER then
            if not nearest and query ~= "" then
                miss(jump)
            end
            return nearest
        end
        if isBackspace(key) then
            return askAgain(string.sub(
                query,
                1,
                math.max(
                    glyphStart(query, #query) - 1,
                    0
                )
            ))
        end
        if key == CLEAR then
            return askAgain("")
        end
        return asLabel(key) or askAgain(query .. typedText(key))
    end
    local notice = query ~= "" and not nearest and "  (no match)" or ""
    return {spots = spots, nearest = nearest, prompt = ("Search: " .. query) .. notice, answer = answer}
end
function ____exports.beginSearch(jump)
    local question = ask(jump, jump.query or "", {})
    local ____temp_0
    if jump.count > 0 and jump.query ~= nil then
        ____temp_0 = question.answer(ENTER)
    else
        ____temp_0 = question
    end
    return ____temp_0
end
____exports.mode = {begin = ____exports.beginSearch}
return ____exports
