-- Generated from src/extra/picker/match/block.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local find = require("reflex.core.text.pattern").find
local sizeOf = require("extra.picker.match.batch").sizeOf
local ____query = require("extra.picker.match.query")
local continues = ____query.continues
local isSameTerm = ____query.isSameTerm
local narrows = ____query.narrows
local ____ranking = require("extra.picker.match.ranking")
local addMatch = ____ranking.addMatch
local keyOf = ____ranking.keyOf
local ____score = require("extra.picker.match.score")
local setSubject = ____score.setSubject
local termBound = ____score.termBound
local termCost = ____score.termCost
--- Past the end of any text.
local NOWHERE = 2 ^ 30
--- Added to every cost, so that no favour takes one to 0. That is kept for the item that equals the query.
local BASE_COST = 41
function ____exports.foldedText(block, ____bindingPattern0)
    local fold
    local folding
    folding = ____bindingPattern0.folding
    fold = ____bindingPattern0.fold
    local ____opt_0 = block.folded
    if (____opt_0 and ____opt_0.folding) ~= folding then
        block.folded = {
            folding = folding,
            text = fold(block.text)
        }
    end
    return block.folded.text
end
local function everyItem(block, query)
    local hits = block.hits or ({
        query = query,
        count = 0,
        offsets = {},
        ends = {},
        leastCosts = {}
    })
    local offsets = hits.offsets
    local leastCosts = hits.leastCosts
    hits.count = sizeOf(block)
    for offset = 0, hits.count - 1 do
        offsets[offset + 1] = offset
        leastCosts[offset + 1] = 0
    end
    return hits
end
--- Keeps the hits in which `chunk` comes next.
local function keepWithChunk(starts, text, hits, ____bindingPattern0, chunk)
    local atEnd
    local atStart
    atStart = ____bindingPattern0.atStart
    atEnd = ____bindingPattern0.atEnd
    local ____hits_2 = hits
    local offsets = ____hits_2.offsets
    local ends = ____hits_2.ends
    local leastCosts = ____hits_2.leastCosts
    local kept = 0
    local found = 0
    for turn = 0, hits.count - 1 do
        local offset = offsets[turn + 1]
        local next = ends[turn + 1]
        local last = starts[offset + 1 + 1] - #chunk
        local from = atEnd and math.max(next, last) or next
        if found < from then
            found = (find(text, chunk, from, true)) or NOWHERE
        end
        if found <= last and (not atStart or found == next) then
            offsets[kept + 1] = offset
            ends[kept + 1] = found + #chunk
            leastCosts[kept + 1] = leastCosts[turn + 1]
            kept = kept + 1
        end
    end
    hits.count = kept
end
--- Keeps the hits that hold the term. With `known` above 0, they hold that many of its chunks already.
local function keepWithTerm(block, hits, term, known)
    local ____block_3 = block
    local starts = ____block_3.starts
    local ____hits_4 = hits
    local offsets = ____hits_4.offsets
    local ends = ____hits_4.ends
    local text = term.isCaseSensitive and block.text or ____exports.foldedText(block, hits.query)
    if known == 0 then
        for turn = 0, hits.count - 1 do
            ends[turn + 1] = starts[offsets[turn + 1] + 1]
        end
    end
    for index = known, #term.chunks - 1 do
        keepWithChunk(
            starts,
            text,
            hits,
            term,
            term.chunks[index + 1]
        )
    end
end
local function dropWithTerm(block, hits, term)
    local ____hits_5 = hits
    local offsets = ____hits_5.offsets
    local leastCosts = ____hits_5.leastCosts
    local count = ____hits_5.count
    local unwanted = __TS__ObjectAssign(
        {},
        hits,
        {
            offsets = __TS__ArraySlice(offsets, 0, count),
            leastCosts = __TS__ArraySlice(leastCosts, 0, count)
        }
    )
    keepWithTerm(block, unwanted, term, 0)
    local dropped = 0
    for turn = 0, count - 1 do
        if dropped < unwanted.count and unwanted.offsets[dropped + 1] == offsets[turn + 1] then
            dropped = dropped + 1
        else
            offsets[turn - dropped + 1] = offsets[turn + 1]
            leastCosts[turn - dropped + 1] = leastCosts[turn + 1]
        end
    end
    hits.count = count - dropped
end
--- Finds the items that match, and returns their number.
function ____exports.filterBlock(block, query)
    local earlier = block.hits and narrows(query, block.hits.query) and block.hits or nil
    local earlierTerms = earlier and earlier.query.terms or ({})
    local hits = earlier or everyItem(block, query)
    hits.query = query
    local isUnchanged = true
    for index = 0, #query.terms - 1 do
        do
            local __continue19
            repeat
                local term, old = query.terms[index + 1], earlierTerms[index + 1]
                if isUnchanged and old and isSameTerm(term, old) then
                    __continue19 = true
                    break
                end
                local goesOn = isUnchanged and old ~= nil and index == #earlierTerms - 1 and continues(term, old)
                if term.isNegated then
                    dropWithTerm(block, hits, term)
                else
                    keepWithTerm(block, hits, term, goesOn and #old.chunks or 0)
                end
                isUnchanged = false
                __continue19 = true
            until true
            if not __continue19 then
                break
            end
        end
    end
    block.hits = hits
    return hits.count
end
local function sumOf(measure, scorers, subject)
    local cost, leastCost = 0, 0
    for index = 0, #scorers - 1 do
        local own, least = measure(scorers[index + 1], subject)
        cost = cost + own
        leastCost = leastCost + least
    end
    return cost, leastCost
end
--- Ranks the hits; with no scorers, in their order. Only an item that could still be among the best is scored.
function ____exports.rankBlock(block, ranking, scorers)
    local ____block_8 = block
    local starts = ____block_8.starts
    local firstIndex = ____block_8.firstIndex
    local favour = ____block_8.favour
    local ____block_hits_9 = block.hits
    local query = ____block_hits_9.query
    local count = ____block_hits_9.count
    local offsets = ____block_hits_9.offsets
    local leastCosts = ____block_hits_9.leastCosts
    local subject = {
        text = block.text,
        folded = ____exports.foldedText(block, query),
        first = 1,
        last = 0,
        nameStart = 1
    }
    for ____, scorer in ipairs(scorers) do
        scorer.found = 0
    end
    for turn = 0, count - 1 do
        do
            local __continue28
            repeat
                local offset = offsets[turn + 1]
                local first = starts[offset + 1]
                local length = #scorers == 0 and 0 or starts[offset + 1 + 1] - first
                if length == #query.prompt and string.sub(block.text, first, first + length - 1) == query.prompt then
                    addMatch(
                        ranking,
                        keyOf(0, length),
                        firstIndex + offset
                    )
                    __continue28 = true
                    break
                end
                local base = #scorers == 0 and 0 or BASE_COST - (favour and favour[offset + 1] or 0)
                if keyOf(base + leastCosts[turn + 1], length) >= ranking.cutoff then
                    __continue28 = true
                    break
                end
                subject.nameStart = first
                subject.first = first
                subject.last = first + length - 1
                local bound, leastBound = sumOf(termBound, scorers, subject)
                leastCosts[turn + 1] = math.max(leastCosts[turn + 1], leastBound)
                if keyOf(base + bound, length) >= ranking.cutoff then
                    __continue28 = true
                    break
                end
                setSubject(subject, first, subject.last)
                local cost, least = sumOf(termCost, scorers, subject)
                leastCosts[turn + 1] = least
                addMatch(
                    ranking,
                    keyOf(base + cost, length),
                    firstIndex + offset
                )
                __continue28 = true
            until true
            if not __continue28 then
                break
            end
        end
    end
end
return ____exports
