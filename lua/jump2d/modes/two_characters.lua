-- Generated from src/jump2d/modes/two_characters.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local glyphOrSpace, finderOf, isAtWordEdge, preview, canPreview, prompt, askForLabelOfPair, finish, askForMore, askFor, latest, WORD_BYTE
local ____line_2Dedit = require("reflex.core.input.line-edit")
local isEraser = ____line_2Dedit.isEraser
local typeInto = ____line_2Dedit.typeInto
local ____glyphs = require("reflex.core.text.glyphs")
local glyphAt = ____glyphs.glyphAt
local glyphEnd = ____glyphs.glyphEnd
local glyphs = ____glyphs.glyphs
local glyphStart = ____glyphs.glyphStart
local contains = require("reflex.core.text.pattern").contains
local characters = require("reflex.core.text.utf8").characters
local ____ask = require("jump2d.labels.ask")
local askForLabel = ____ask.askForLabel
local isOneOf = ____ask.isOneOf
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
function glyphOrSpace(text, at)
    return at > #text and " " or glyphAt(text, at)
end
function finderOf(jump, typed)
    local ____rulesFor_result_0 = rulesFor(jump)
    local finds = ____rulesFor_result_0.finds
    local family = ____rulesFor_result_0.family
    local first, second = unpack(
        glyphs(typed),
        1,
        2
    )
    if first == nil then
        first = ""
    end
    local findTyped = matcherFor(jump, typed, "literal").find
    local endsInSpace = second ~= nil and finds(second, " ", true)
    local findFirst = endsInSpace and matcherFor(jump, first, "literal").find or nil
    local findsLineEnd = finds(first, " ", true) and (second == nil or endsInSpace)
    local function isWithinRun(text, at)
        local own = family(glyphAt(text, at))
        local function isSame(other)
            return family(glyphOrSpace(text, other)) == own
        end
        return at > 1 and isSame(glyphStart(text, at - 1)) and isSame(glyphEnd(text, at))
    end
    return function(line)
        local ____line_1 = line
        local text = ____line_1.text
        local isCut = ____line_1.isCut
        local matches = findTyped(line)
        if findFirst and not isCut then
            matches = __TS__ArrayConcat(
                matches,
                __TS__ArrayFilter(
                    findFirst(line),
                    function(____, ____bindingPattern0)
                        local after
                        after = ____bindingPattern0[2]
                        return after > #text
                    end
                )
            )
        end
        if not jump.options.match.within_runs and #matches > 0 then
            matches = __TS__ArrayFilter(
                matches,
                function(____, ____bindingPattern0)
                    local at
                    at = ____bindingPattern0[1]
                    return not isWithinRun(text, at)
                end
            )
        end
        local ____temp_3
        if findsLineEnd and not isCut then
            local ____array_2 = __TS__SparseArrayNew(unpack(matches))
            __TS__SparseArrayPush(____array_2, {#text + 1, #text + 1})
            ____temp_3 = {__TS__SparseArraySpread(____array_2)}
        else
            ____temp_3 = matches
        end
        return ____temp_3
    end
end
function isAtWordEdge(____bindingPattern0)
    local after
    local at
    local text
    text = ____bindingPattern0.line.text
    at = ____bindingPattern0.at
    after = ____bindingPattern0.after
    if after == nil then
        after = at
    end
    local function isWord(position)
        return position > 0 and contains(
            string.sub(text, position, position),
            WORD_BYTE
        )
    end
    local ____isWord_result_4
    if isWord(at) then
        ____isWord_result_4 = not isWord(at - 1) or not isWord(after)
    else
        ____isWord_result_4 = contains(
            string.sub(text, at, at),
            "%S"
        )
    end
    return ____isWord_result_4
end
function preview(matches, jump)
    local ____rulesFor_result_5 = rulesFor(jump)
    local family = ____rulesFor_result_5.family
    local names = {}
    local families = {}
    for ____, match in ipairs(inLabelOrder(matches, jump)) do
        local line = match.line
        local after = match.after
        if after == nil then
            after = 1
        end
        local second = glyphOrSpace(line.text, after)
        match.finalAfter = glyphEnd(line.text, after)
        if not (names[second] ~= nil) then
            names[second] = family(second)
        end
        local name = names[second]
        if not (families[name] ~= nil) then
            families[name] = {}
        end
        local ____families_name_6 = families[name]
        ____families_name_6[#____families_name_6 + 1] = match
    end
    for ____, members in pairs(families) do
        if #members > 1 then
            (goesToNearest(members, jump) and chooseNearest or label)(members, jump)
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
                local ____isEraser_result_7
                if isEraser(input) then
                    ____isEraser_result_7 = askFor(
                        jump,
                        typeInto(pair, input)
                    )
                else
                    ____isEraser_result_7 = input.kind == "paste" and question or nil
                end
                return ____isEraser_result_7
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
    local ____jump_9 = jump
    local ____pair_8 = pair
    latest.characters = ____pair_8
    ____jump_9.query = ____pair_8
    local spots = findMatches(
        jump,
        finderOf(jump, pair)
    )
    if jump.count == 0 and #spots > 1 and #glyphs(pair) > 1 then
        return goesToNearest(spots, jump) and chooseNearest(spots, jump) or askForLabelOfPair(jump, pair, spots, previewed)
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
        local ____temp_10
        if next == typed and not isEraser(input) then
            ____temp_10 = nil
        else
            ____temp_10 = askFor(jump, next, spots)
        end
        return ____temp_10
    end
    local current = nthNearest(spots, jump)
    local question = askForLabel(
        jump,
        {
            spots = jump.options.view.preview == "all" and spots or __TS__ArrayFilter(
                spots,
                function(____, spot) return isAtWordEdge(spot) end
            ),
            choices = spots,
            current = current,
            isPreview = true,
            prompt = prompt(typed),
            otherwise = otherwise,
            onMiss = function() return typed ~= "" and miss(jump) end,
            askAgain = function() return askForMore(jump, typed) end
        }
    )
    local function answer(input)
        if not isOneOf(input, jump.options.keys.accept) then
            return question.answer(input)
        end
        if typed == "" and latest.characters ~= nil then
            return finish(jump, latest.characters, {})
        end
        if typed ~= "" then
            latest.characters = typed
        end
        return question.answer(input)
    end
    return __TS__ObjectAssign({}, question, {answer = answer})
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
latest = {}
WORD_BYTE = ((("[%w_" .. string.char(128)) .. "-") .. string.char(255)) .. "]"
____exports.mode = {
    begin = function(jump)
        local ____temp_11
        if jump.count > 0 and jump.query ~= nil then
            ____temp_11 = finish(jump, jump.query, {})
        else
            ____temp_11 = askFor(jump, jump.query or "")
        end
        return ____temp_11
    end,
    finder = function(jump) return finderOf(jump, jump.query or "") end,
    hasSolidLabels = true
}
return ____exports
