-- Generated from src/jump2d/modes/two_characters.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local finderOf, preview, canPreview, prompt, askForLabelOfPair, finish, askForMore, askFor
local ____line_2Dedit = require("reflex.input.line-edit")
local isEraser = ____line_2Dedit.isEraser
local typeInto = ____line_2Dedit.typeInto
local ____glyphs = require("reflex.text.glyphs")
local glyphAt = ____glyphs.glyphAt
local glyphs = ____glyphs.glyphs
local characters = require("reflex.text.utf8").characters
local askForLabel = require("jump2d.labels.ask").askForLabel
local ____assign = require("jump2d.labels.assign")
local inLabelOrder = ____assign.inLabelOrder
local label = ____assign.label
local nthNearest = ____assign.nthNearest
local ____offer = require("jump2d.labels.offer")
local chooseNearest = ____offer.chooseNearest
local goesToNearest = ____offer.goesToNearest
local miss = ____offer.miss
local relabel = require("jump2d.labels.relabel").relabel
local ____query = require("jump2d.match.query")
local findMatches = ____query.findMatches
local isLongEnough = ____query.isLongEnough
local matcherFor = ____query.matcherFor
local rulesFor = ____query.rulesFor
function finderOf(jump, typed)
    local ____matcherFor_result_0 = matcherFor(jump, typed, "literal")
    local find = ____matcherFor_result_0.find
    local first, second = unpack(
        glyphs(typed),
        1,
        2
    )
    if first == nil then
        first = ""
    end
    if second == nil or not rulesFor(jump).finds(second, " ", true) then
        return find
    end
    local findFirst = matcherFor(jump, first, "literal").find
    return function(line)
        local ____array_1 = __TS__SparseArrayNew(unpack(find(line)))
        __TS__SparseArrayPush(
            ____array_1,
            unpack(__TS__ArrayFilter(
                findFirst(line),
                function(____, ____bindingPattern0)
                    local after
                    after = ____bindingPattern0[2]
                    return after > #line.text and not line.isCut
                end
            ))
        )
        return {__TS__SparseArraySpread(____array_1)}
    end
end
function preview(matches, jump)
    local ____rulesFor_result_2 = rulesFor(jump)
    local family = ____rulesFor_result_2.family
    local names = {}
    local families = {}
    for ____, match in ipairs(inLabelOrder(matches, jump)) do
        local line = match.line
        local after = match.after
        if after == nil then
            after = 1
        end
        local second = after > #line.text and " " or glyphAt(line.text, after)
        if not (names[second] ~= nil) then
            names[second] = family(second)
        end
        local name = names[second]
        if not (families[name] ~= nil) then
            families[name] = {}
        end
        local ____families_name_3 = families[name]
        ____families_name_3[#____families_name_3 + 1] = match
    end
    for ____, members in pairs(families) do
        if #members > 1 then
            (goesToNearest(jump) and chooseNearest or label)(members, jump)
        end
    end
end
function canPreview(jump, typed, matches)
    local isBySound = #jump.options.match.scripts > 0 and __TS__ArraySome(
        matches,
        function(____, ____bindingPattern0)
            local line
            line = ____bindingPattern0.line
            return not line.isAscii
        end
    )
    return jump.count == 0 and isLongEnough(jump, typed) and not isBySound
end
function prompt(typed)
    return "Two characters: " .. typed
end
function askForLabelOfPair(jump, pair, spots, previewed)
    relabel(
        inLabelOrder(spots, jump),
        previewed,
        characters(jump.options.labels),
        jump
    )
    local question
    question = askForLabel(
        jump,
        {
            spots = spots,
            current = nthNearest(spots, jump),
            prompt = prompt(pair),
            otherwise = function(input)
                local ____isEraser_result_4
                if isEraser(input) then
                    ____isEraser_result_4 = askFor(
                        jump,
                        typeInto(pair, input)
                    )
                else
                    ____isEraser_result_4 = input.kind == "paste" and question or nil
                end
                return ____isEraser_result_4
            end,
            askAgain = function() return askForLabelOfPair(
                jump,
                pair,
                findMatches(
                    jump,
                    finderOf(jump, pair)
                ),
                spots
            ) end
        }
    )
    return question
end
function finish(jump, pair, previewed)
    jump.query = pair
    local spots = findMatches(
        jump,
        finderOf(jump, pair)
    )
    if jump.count == 0 and #spots > 1 then
        return goesToNearest(jump) and chooseNearest(spots, jump) or askForLabelOfPair(jump, pair, spots, previewed)
    end
    local spot = nthNearest(spots, jump)
    if not spot then
        miss(jump)
    end
    return spot and ({spot = spot})
end
function askForMore(jump, typed)
    if typed ~= "" then
        jump.query = typed
    end
    local spots = typed == "" and ({}) or findMatches(
        jump,
        finderOf(jump, typed)
    )
    if canPreview(jump, typed, spots) then
        preview(spots, jump)
    end
    local function otherwise(input)
        local next = typeInto(typed, input)
        local ____temp_5
        if next == typed and not isEraser(input) then
            ____temp_5 = nil
        else
            ____temp_5 = askFor(jump, next, spots)
        end
        return ____temp_5
    end
    return askForLabel(
        jump,
        {
            spots = spots,
            current = nthNearest(spots, jump),
            isPreview = true,
            prompt = prompt(typed),
            otherwise = otherwise,
            onMiss = function() return typed ~= "" and miss(jump) end,
            askAgain = function() return askForMore(jump, typed) end
        }
    )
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
    return second == nil and askForMore(jump, typed) or finish(jump, first .. second, previewed)
end
____exports.mode = {
    begin = function(jump) return askFor(jump, jump.query or "") end,
    finder = function(jump) return finderOf(jump, jump.query or "") end,
    isVivid = true
}
return ____exports
