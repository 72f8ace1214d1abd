-- Generated from src/extra/picker/match/ranking.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
--- More than a picker holds.
local INDEXES = 2 ^ 21
local BYTES = 2 ^ 16
function ____exports.newRanking(depth)
    return {depth = depth, scores = {}, isSorted = true, cutoff = math.huge}
end
--- `gaps` is the bytes inside the match that the query lacks, and `start` the bytes before it. Lower is better.
function ____exports.scoreOf(gaps, start, index)
    return (math.min(gaps, BYTES - 1) * BYTES + math.min(start, BYTES - 1)) * INDEXES + index
end
local function prune(ranking)
    if ranking.isSorted then
        return
    end
    table.sort(ranking.scores)
    ranking.isSorted = true
    if #ranking.scores <= ranking.depth then
        return
    end
    ranking.cutoff = ranking.scores[ranking.depth + 1]
    ranking.scores = __TS__ArraySlice(ranking.scores, 0, ranking.depth)
end
function ____exports.addScore(ranking, score)
    if score >= ranking.cutoff then
        return
    end
    ranking.isSorted = false
    local ____ranking_scores_0 = ranking.scores
    local ____temp_1 = #____ranking_scores_0 + 1
    ____ranking_scores_0[____temp_1] = score
    if ____temp_1 >= 2 * ranking.depth then
        prune(ranking)
    end
end
--- The indexes of up to `count` matches, after the best `skipped`.
function ____exports.rankedIndexes(ranking, skipped, count)
    prune(ranking)
    return __TS__ArrayMap(
        __TS__ArraySlice(ranking.scores, skipped, skipped + count),
        function(____, score) return score % INDEXES end
    )
end
return ____exports
