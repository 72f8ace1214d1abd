-- Generated from src/jump2d/modes/two_characters.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local secondOf, preview, finish, take, prompt, askForMore, askFor
local ____line_2Dedit = require("reflex.input.line-edit")
local isEraser = ____line_2Dedit.isEraser
local typeInto = ____line_2Dedit.typeInto
local ____ask = require("jump2d.labels.ask")
local askForLabel = ____ask.askForLabel
local isEnter = ____ask.isEnter
local ____assign = require("jump2d.labels.assign")
local inLabelOrder = ____assign.inLabelOrder
local label = ____assign.label
local nthNearest = ____assign.nthNearest
local relabel = ____assign.relabel
local ____utf8 = require("reflex.text.utf8")
local characters = ____utf8.characters
local ____query = require("jump2d.match.query")
local findMatches = ____query.findMatches
local matcherFor = ____query.matcherFor
local rulesFor = ____query.rulesFor
local ____glyphs = require("reflex.text.glyphs")
local glyphAt = ____glyphs.glyphAt
local glyphs = ____glyphs.glyphs
local ____spots = require("jump2d.screen.spots")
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
    local nearest = nthNearest(spots, jump)
    local function answer(input)
        if isEraser(input) then
            return askFor(
                jump,
                typeInto(first .. second, input)
            )
        end
        local ____isEnter_result_2
        if isEnter(input) then
            ____isEnter_result_2 = nearest
        else
            ____isEnter_result_2 = askForLabel(spots).answer(input)
        end
        return ____isEnter_result_2
    end
    return {
        spots = spots,
        nearest = nearest,
        prompt = prompt(jump.query),
        answer = answer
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
function askForMore(jump, typed)
    local spots = typed == "" and ({}) or findMatches(
        jump,
        matcherFor(jump, typed, "literal")
    )
    if jump.count == 0 then
        preview(spots, jump)
    end
    local function answer(input)
        if isEnter(input) and typed ~= "" then
            jump.query = typed
            return take(spots, jump)
        end
        local next = isEnter(input) and typed or typeInto(typed, input)
        local ____temp_3
        if next == typed and not isEraser(input) then
            ____temp_3 = nil
        else
            ____temp_3 = askFor(jump, next, spots)
        end
        return ____temp_3
    end
    return {
        spots = spots,
        prompt = prompt(typed),
        answer = answer,
        askAgain = function() return askForMore(jump, typed) end
    }
end
function askFor(jump, typed, previewed)
    if previewed == nil then
        previewed = {}
    end
    local first, second = unpack(
        glyphs(typed),
        1,
        2
    )
    return (first == nil or second == nil) and askForMore(jump, typed) or finish(jump, first, second, previewed)
end
____exports.mode = {begin = function(jump) return askFor(jump, jump.query or "") end}
return ____exports
