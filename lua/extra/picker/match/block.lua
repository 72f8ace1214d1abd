-- Generated from src/extra/picker/match/block.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____batch = require("extra.picker.match.batch")
local sizeOf = ____batch.sizeOf
local ____matcher = require("extra.picker.match.matcher")
local narrowestMatch = ____matcher.narrowestMatch
local positionOf = ____matcher.positionOf
local startScan = ____matcher.startScan
local ____query = require("extra.picker.match.query")
local continues = ____query.continues
local narrows = ____query.narrows
local ____ranking = require("extra.picker.match.ranking")
local addScore = ____ranking.addScore
local scoreOf = ____ranking.scoreOf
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
--- Keeps the hits in which `chunk` comes next. With `isFresh`, every item is a hit at its start.
local function keepWithChunk(block, hits, chunk, isFresh)
    local ____block_2 = block
    local starts = ____block_2.starts
    local ____hits_3 = hits
    local offsets = ____hits_3.offsets
    local ends = ____hits_3.ends
    local query = ____hits_3.query
    local ____query_4 = query
    local atStart = ____query_4.atStart
    local atEnd = ____query_4.atEnd
    local text = ____exports.foldedText(block, query)
    local kept = 0
    local found = 0
    for turn = 0, hits.count - 1 do
        local offset = isFresh and turn or offsets[turn + 1]
        local next = isFresh and starts[turn + 1] or ends[turn + 1]
        local last = starts[offset + 1 + 1] - #chunk
        local from = atEnd and math.max(next, last) or next
        if found < from then
            found = positionOf(text, chunk, from)
        end
        if found <= last and (not atStart or found == next) then
            offsets[kept + 1] = offset
            ends[kept + 1] = found + #chunk
            kept = kept + 1
        end
    end
    hits.count = kept
end
--- Finds the items that match, and returns their number.
function ____exports.filterBlock(block, query)
    local earlier = block.hits and narrows(query, block.hits.query) and block.hits or nil
    local hits = earlier or ({
        query = query,
        count = sizeOf(block),
        offsets = {},
        ends = {},
        leastGaps = {}
    })
    local known = earlier and continues(query, earlier.query) and #earlier.query.chunks or 0
    if earlier and known == 0 then
        for turn = 0, hits.count - 1 do
            hits.ends[turn + 1] = block.starts[hits.offsets[turn + 1] + 1]
        end
        hits.leastGaps = {}
    end
    hits.query = query
    for index = known, #query.chunks - 1 do
        if hits.count == 0 then
            break
        end
        keepWithChunk(block, hits, query.chunks[index + 1], not earlier and index == 0)
    end
    block.hits = hits
    return hits.count
end
--- Scores the hits. The narrowest match is sought only in an item that could still be among the best.
function ____exports.rankBlock(block, ranking, preserveOrder)
    local ____block_5 = block
    local starts = ____block_5.starts
    local firstIndex = ____block_5.firstIndex
    local hits = ____block_5.hits
    if not hits then
        return
    end
    local ____hits_6 = hits
    local query = ____hits_6.query
    local offsets = ____hits_6.offsets
    local ends = ____hits_6.ends
    local leastGaps = ____hits_6.leastGaps
    local scan = startScan(
        query,
        ____exports.foldedText(block, query)
    )
    for turn = 0, hits.count - 1 do
        do
            local __continue15
            repeat
                local offset = offsets[turn + 1]
                local first = starts[offset + 1]
                local gaps = leastGaps[offset] or 0
                local earliest = math.max(ends[turn + 1] - first - #query.unbroken - gaps, 0)
                local best = preserveOrder and scoreOf(0, 0, firstIndex + offset) or scoreOf(gaps, earliest, firstIndex + offset)
                if best >= ranking.cutoff then
                    __continue15 = true
                    break
                end
                if preserveOrder or #query.chunks == 1 then
                    addScore(ranking, best)
                else
                    local start, width = narrowestMatch(scan, first, starts[offset + 1 + 1])
                    leastGaps[offset] = width - #query.unbroken
                    addScore(
                        ranking,
                        scoreOf(width - #query.unbroken, start - first, firstIndex + offset)
                    )
                end
                __continue15 = true
            until true
            if not __continue15 then
                break
            end
        end
    end
end
return ____exports
