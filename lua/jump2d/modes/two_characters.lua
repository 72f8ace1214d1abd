-- Generated from src/ by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local secondOf, preview, finish, take, prompt, askForSecond, askForFirst
local ____labelling = require("jump2d.labelling")
local askForLabel = ____labelling.askForLabel
local ENTER = ____labelling.ENTER
local inLabelOrder = ____labelling.inLabelOrder
local label = ____labelling.label
local nthNearest = ____labelling.nthNearest
local relabel = ____labelling.relabel
local ____utf8 = require("reflex.utf8")
local characters = ____utf8.characters
local ____matches = require("jump2d.matches")
local findMatches = ____matches.findMatches
local isBackspace = ____matches.isBackspace
local matcherFor = ____matches.matcherFor
local rulesFor = ____matches.rulesFor
local typedText = ____matches.typedText
local ____glyphs = require("jump2d.screen.glyphs")
local glyphAt = ____glyphs.glyphAt
local glyphs = ____glyphs.glyphs
local ____spots = require("jump2d.spots")
local miss = ____spots.miss
function secondOf(____bindingPattern0)
    local after
    local line
    line = ____bindingPattern0.line
    after = ____bindingPattern0.after
    if after == nil then
        after = 1
    end
    return after > #line.text and " " or glyphAt(line.text, after)
end
function preview(matches, jump)
    local ____rulesFor_result_0 = rulesFor(jump)
    local family = ____rulesFor_result_0.family
    local families = {}
    for ____, match in ipairs(inLabelOrder(matches, jump)) do
        local name = family(secondOf(match))
        local members = families[name] or ({})
        members[#members + 1] = match
        families[name] = members
    end
    for ____, members in pairs(families) do
        if #members > 1 then
            label(members, jump)
        end
    end
end
function finish(jump, first, second, previewed)
    jump.query = first .. second
    local ____rulesFor_result_1 = rulesFor(jump)
    local finds = ____rulesFor_result_1.finds
    local mindsCase = ____rulesFor_result_1.mindsCase
    local isExact = mindsCase(jump.query)
    local matches = __TS__ArrayFilter(
        findMatches(
            jump,
            matcherFor(jump, first, "literal")
        ),
        function(____, match) return finds(
            first,
            glyphAt(match.line.text, match.at),
            isExact
        ) and finds(
            second,
            secondOf(match),
            isExact
        ) end
    )
    if jump.count > 0 or #matches <= 1 then
        return take(matches, jump)
    end
    local spots = inLabelOrder(matches, jump)
    for ____, spot in ipairs(spots) do
        spot.after = math.min(
            (spot.after or 0) + #secondOf(spot),
            #spot.line.text + 1
        )
    end
    relabel(
        spots,
        previewed,
        characters(jump.options.labels),
        jump
    )
    local ____askForLabel_result_2 = askForLabel(spots)
    local answer = ____askForLabel_result_2.answer
    local nearest = nthNearest(spots, jump)
    return {
        spots = spots,
        nearest = nearest,
        prompt = prompt(jump.query),
        answer = function(key)
            local ____temp_3
            if key == ENTER then
                ____temp_3 = nearest
            else
                ____temp_3 = answer(key)
            end
            return ____temp_3
        end
    }
end
function take(matches, jump)
    local spot = nthNearest(matches, jump)
    if not spot then
        miss(jump)
    end
    return spot
end
function prompt(typed)
    return "Two characters: " .. typed
end
function askForSecond(jump, first)
    local spots = findMatches(
        jump,
        matcherFor(jump, first, "literal")
    )
    if jump.count == 0 then
        preview(spots, jump)
    end
    local function answer(key)
        if isBackspace(key) then
            return askForFirst(jump)
        end
        if key == ENTER then
            jump.query = first
            return take(spots, jump)
        end
        local second = typedText(key)
        local ____temp_4
        if second == "" then
            ____temp_4 = nil
        else
            ____temp_4 = finish(jump, first, second, spots)
        end
        return ____temp_4
    end
    return {
        spots = spots,
        prompt = prompt(first),
        answer = answer
    }
end
function askForFirst(jump)
    local function answer(key)
        local first = key == ENTER and "" or typedText(key)
        local ____temp_5
        if first == "" then
            ____temp_5 = nil
        else
            ____temp_5 = askForSecond(jump, first)
        end
        return ____temp_5
    end
    return {
        spots = {},
        prompt = prompt(""),
        answer = answer
    }
end
____exports.mode = {begin = function(jump)
    local first, second = unpack(
        glyphs(jump.query or ""),
        1,
        2
    )
    if first == nil then
        return askForFirst(jump)
    end
    local ____temp_6
    if second == nil then
        ____temp_6 = askForSecond(jump, first)
    else
        ____temp_6 = finish(jump, first, second, {})
    end
    return ____temp_6
end}
return ____exports
