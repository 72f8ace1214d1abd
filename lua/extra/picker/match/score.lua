-- Generated from src/extra/picker/match/score.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local find = require("reflex.core.text.pattern").find
local compose = require("extra.picker.match.compose").compose
local START = {segment = 0, word = 8, hump = 9, inside = 36}
local END = {stem = 0, firstDot = 2, word = 6, inside = 10}
--- For each gap, beside 1 for each byte in it.
local GAP = 14
--- For each run that starts before the last separator of a path.
local OUTSIDE_NAME = 7
local NEVER = 2 ^ 29
local LOWER, UPPER, DIGIT, PUNCTUATION, SEPARATOR = 1, 2, 3, 4, 5
local DOT = 46
--- The first byte of dashes, quotes, arrows and the bar between columns.
local SYMBOL_LEAD = 226
local function kindOf(character)
    if character == "/" or character == "\\" then
        return SEPARATOR
    end
    if (string.match(character, "[A-Z]")) ~= nil then
        return UPPER
    end
    if (string.match(character, "[0-9]")) ~= nil then
        return DIGIT
    end
    local byte = string.byte(character)
    return (byte >= 97 and byte <= 122 or byte >= 128 and byte ~= SYMBOL_LEAD) and LOWER or PUNCTUATION
end
local function startCost(before, kind)
    if before == SEPARATOR then
        return START.segment
    end
    if before == PUNCTUATION or kind >= PUNCTUATION then
        return START.word
    end
    return kind ~= before and not (before == UPPER and kind == LOWER) and START.hump or START.inside
end
--- By byte; and by the kinds of two neighbours. Looking up keeps the loop free of branches, which LuaJIT is slow at.
local KINDS = {}
local START_COSTS = {}
for byte = 0, 255 do
    KINDS[byte] = kindOf(string.char(byte))
end
for pair = 0, 47 do
    START_COSTS[pair] = startCost(
        math.floor(pair / 8),
        pair % 8
    )
end
function ____exports.newScorer(term)
    local lastIndex = {}
    for byte = 0, 255 do
        lastIndex[byte] = -1
    end
    local scorer = {
        term = term,
        lastIndex = lastIndex,
        sameBefore = {},
        gapCosts = {},
        positions = {},
        costs = {},
        bests = {},
        found = 0
    }
    for ____, chunk in ipairs(term.chunks) do
        for at = 1, #chunk do
            local ____scorer_gapCosts_0 = scorer.gapCosts
            ____scorer_gapCosts_0[#____scorer_gapCosts_0 + 1] = at == 1 and GAP or NEVER
            local ____string_byte_result_3 = string.byte(chunk, at)
            local ____scorer_sameBefore_1 = scorer.sameBefore
            local ____temp_2 = #____scorer_sameBefore_1 + 1
            ____scorer_sameBefore_1[____temp_2] = lastIndex[string.byte(chunk, at)]
            lastIndex[____string_byte_result_3] = ____temp_2 - 1
        end
    end
    return scorer
end
function ____exports.setSubject(subject, first, last)
    local ____subject_4 = subject
    local text = ____subject_4.text
    local at = last - 1
    while at >= first and KINDS[string.byte(text, at)] ~= SEPARATOR do
        at = at - 1
    end
    subject.first = first
    subject.last = last
    subject.nameStart = at + 1
end
local function runCost(____bindingPattern0, at)
    local nameStart
    local first
    local text
    text = ____bindingPattern0.text
    first = ____bindingPattern0.first
    nameStart = ____bindingPattern0.nameStart
    local isAfterSymbol = at - 3 >= first and string.byte(text, at - 3) == SYMBOL_LEAD
    local before = at == first and SEPARATOR or (isAfterSymbol and PUNCTUATION or KINDS[string.byte(text, at - 1)])
    return START_COSTS[before * 8 + KINDS[string.byte(text, at)]] + (at < nameStart and OUTSIDE_NAME or 0)
end
local function endCost(____bindingPattern0, at)
    local nameStart
    local last
    local text
    text = ____bindingPattern0.text
    last = ____bindingPattern0.last
    nameStart = ____bindingPattern0.nameStart
    if at == last then
        return END.stem
    end
    local next = string.byte(text, at + 1)
    if KINDS[next] == SEPARATOR then
        return END.stem
    end
    if next == DOT and at >= nameStart then
        for later = at + 2, math.min(last, at + 16) do
            if string.byte(text, later) == DOT then
                return END.firstDot
            end
        end
        return END.stem
    end
    return START_COSTS[KINDS[string.byte(text, at)] * 8 + KINDS[next]] == START.inside and END.inside or END.word
end
--- The same two numbers, or lower ones, from the unbroken matches alone: any other pays for a gap.
-- Subjects must come in their order in the text, after `found` is set to 0.
function ____exports.termBound(scorer, subject)
    local ____scorer_term_5 = scorer.term
    local wanted = ____scorer_term_5.text
    local chunks = ____scorer_term_5.chunks
    local isCaseSensitive = ____scorer_term_5.isCaseSensitive
    local typoAt = ____scorer_term_5.typoAt
    if typoAt ~= nil then
        return 0, 0
    end
    local text = isCaseSensitive and subject.text or subject.folded
    local best = #chunks > 1 and GAP + 1 or NEVER
    local least = best
    local at = scorer.found
    if at < subject.first then
        at = (find(text, wanted, subject.first, true)) or NEVER
    end
    while at + #wanted - 1 <= subject.last do
        local cost = runCost(subject, at)
        least = math.min(least, cost)
        if cost < best then
            best = math.min(
                best,
                cost + endCost(subject, at + #wanted - 1)
            )
        end
        at = (find(text, wanted, at + 1, true)) or NEVER
    end
    scorer.found = at
    return best, least
end
--- The cost of the term's best match, and the least that a longer term could cost. The term must match.
function ____exports.termCost(scorer, subject)
    local ____scorer_6 = scorer
    local term = ____scorer_6.term
    local lastIndex = ____scorer_6.lastIndex
    local sameBefore = ____scorer_6.sameBefore
    local gapCosts = ____scorer_6.gapCosts
    local positions = ____scorer_6.positions
    local costs = ____scorer_6.costs
    local bests = ____scorer_6.bests
    local trails = ____scorer_6.trails
    local text = term.isCaseSensitive and subject.text or subject.folded
    local final, typoAt = #term.text - 1, term.typoAt or 0
    for index = 0, final do
        positions[index + 1] = -1
        bests[index + 1] = NEVER
    end
    local best, least = NEVER, NEVER
    local from = term.atEnd and subject.last - final or subject.first
    for at = from, term.atStart and from + final or subject.last do
        do
            local index = lastIndex[string.byte(text, at)]
            while index >= 0 do
                do
                    local __continue34
                    repeat
                        if index > 0 and bests[index] == NEVER then
                            __continue34 = true
                            break
                        end
                        local isAdjacent = index > 0 and (positions[index] == at - 1 or index == typoAt and positions[index] == at - 2)
                        local anew = runCost(subject, at) + (index == 0 and 0 or bests[index] + at - 1 + gapCosts[index + 1])
                        local cost = isAdjacent and math.min(costs[index], anew) or anew
                        if trails then
                            local earlier = (cost < anew and trails.latest or trails.best)[index]
                            trails.latest[index + 1] = {position = at, earlier = earlier}
                            if cost - at < bests[index + 1] then
                                trails.best[index + 1] = trails.latest[index + 1]
                            end
                            if index == final and cost + endCost(subject, at) < best then
                                trails.whole = trails.latest[index + 1]
                            end
                        end
                        positions[index + 1] = at
                        costs[index + 1] = cost
                        bests[index + 1] = math.min(bests[index + 1], cost - at)
                        if index == final and cost < best then
                            least = math.min(least, cost)
                            best = math.min(
                                best,
                                cost + endCost(subject, at)
                            )
                        end
                        __continue34 = true
                    until true
                    if not __continue34 then
                        break
                    end
                end
                index = sameBefore[index + 1]
            end
        end
    end
    return best, least
end
--- The bytes of a matching text that the query matches, counted from 0 with the end exclusive.
function ____exports.matchedRanges(query, given)
    local text, offsets = compose(given)
    local subject = {
        text = text,
        folded = query.fold(text),
        first = 1,
        last = 0,
        nameStart = 1
    }
    ____exports.setSubject(subject, 1, #text)
    local ranges = {}
    for ____, term in ipairs(query.terms) do
        do
            local __continue41
            repeat
                if term.isNegated or #term.text > #text then
                    __continue41 = true
                    break
                end
                local trails = {latest = {}, best = {}}
                ____exports.termCost(
                    __TS__ObjectAssign(
                        {},
                        ____exports.newScorer(term),
                        {trails = trails}
                    ),
                    subject
                )
                do
                    local trail = trails.whole
                    while trail do
                        local latest = ranges[#ranges]
                        if (latest and latest[1]) == trail.position then
                            latest[1] = latest[1] - 1
                        else
                            ranges[#ranges + 1] = {trail.position - 1, trail.position}
                        end
                        trail = trail.earlier
                    end
                end
                __continue41 = true
            until true
            if not __continue41 then
                break
            end
        end
    end
    return offsets and __TS__ArrayMap(
        ranges,
        function(____, ____bindingPattern0)
            local to
            local from
            from = ____bindingPattern0[1]
            to = ____bindingPattern0[2]
            return {offsets[from] or from, offsets[to] or to}
        end
    ) or ranges
end
return ____exports
