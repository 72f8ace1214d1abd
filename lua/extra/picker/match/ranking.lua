-- Generated from src/extra/picker/match/ranking.ts by `npm run build`. Do not edit.
local __TS__ArrayIndexOf = require("reflex.lualib").__TS__ArrayIndexOf
local ____exports = {}
local visitLists, MOST_COST, LENGTHS
function ____exports.keyOf(cost, length)
    return math.min(cost, MOST_COST) * LENGTHS + math.min(length, LENGTHS - 1)
end
function visitLists(ranking, rank, visit)
    local passed = 0
    for cost = 0, ranking.mostCost do
        do
            local __continue8
            repeat
                local level = ranking.byCost[cost]
                if not level then
                    __continue8 = true
                    break
                end
                if passed + level.count <= rank then
                    passed = passed + level.count
                    __continue8 = true
                    break
                end
                for length = 0, LENGTHS - 1 do
                    do
                        local __continue11
                        repeat
                            local indexes = level.byLength[length]
                            if not indexes then
                                __continue11 = true
                                break
                            end
                            if passed + #indexes > rank and visit(
                                indexes,
                                passed,
                                ____exports.keyOf(cost, length)
                            ) then
                                return
                            end
                            passed = passed + #indexes
                            __continue11 = true
                        until true
                        if not __continue11 then
                            break
                        end
                    end
                end
                __continue8 = true
            until true
            if not __continue8 then
                break
            end
        end
    end
end
function ____exports.lowerCutoff(ranking)
    visitLists(
        ranking,
        ranking.depth - 1,
        function(_indexes, _firstRank, key)
            ranking.cutoff = key
            return true
        end
    )
end
MOST_COST = 4095
LENGTHS = 256
local PRUNE_EVERY = 64
function ____exports.newRanking(depth)
    return {
        depth = depth,
        byCost = {},
        mostCost = 0,
        added = 0,
        cutoff = math.huge
    }
end
--- Of two with one key, the one added first ranks first.
function ____exports.addMatch(ranking, key, index)
    if key >= ranking.cutoff then
        return
    end
    local length = key % LENGTHS
    local cost = (key - length) / LENGTHS
    local level = ranking.byCost[cost] or ({count = 0, byLength = {}})
    local indexes = level.byLength[length] or ({})
    indexes[#indexes + 1] = index
    level.count = level.count + 1
    level.byLength[length] = indexes
    ranking.byCost[cost] = level
    ranking.mostCost = math.max(ranking.mostCost, cost)
    local ____ranking_0, ____added_1 = ranking, "added"
    local ____ranking_added_2 = ____ranking_0[____added_1] + 1
    ____ranking_0[____added_1] = ____ranking_added_2
    if ____ranking_added_2 % PRUNE_EVERY == 0 and ranking.added >= ranking.depth then
        ____exports.lowerCutoff(ranking)
    end
end
--- The indexes of up to `count` matches from a rank on.
function ____exports.rankedIndexes(ranking, rank, count)
    local limit = math.min(rank + count, ranking.depth)
    local found = {}
    visitLists(
        ranking,
        rank,
        function(indexes, firstRank)
            for offset = math.max(rank - firstRank, 0), math.min(limit - firstRank, #indexes) - 1 do
                found[#found + 1] = indexes[offset + 1]
            end
            return firstRank + #indexes >= limit
        end
    )
    return found
end
--- Returns nil for an item that is not among the best.
function ____exports.findRank(ranking, index)
    local rank = math.huge
    visitLists(
        ranking,
        0,
        function(indexes, firstRank)
            local offset = __TS__ArrayIndexOf(indexes, index)
            if offset >= 0 then
                rank = firstRank + offset
            end
            return offset >= 0
        end
    )
    return rank < ranking.depth and rank or nil
end
return ____exports
