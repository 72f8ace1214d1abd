-- Generated from src/ by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
function ____exports.newRanking()
    return {count = 0, byWidth = {}}
end
function ____exports.addMatch(ranking, index, width, start)
    local tier = ranking.byWidth[width]
    if not tier then
        local ____ranking_byWidth_0 = ranking.byWidth
        local ____width_1 = width
        tier = {count = 0, byStart = {}}
        ____ranking_byWidth_0[____width_1] = tier
    end
    local equals = tier.byStart[start]
    if equals then
        equals[#equals + 1] = index
    else
        tier.byStart[start] = {index}
    end
    tier.count = tier.count + 1
    ranking.count = ranking.count + 1
end
local function inKeyOrder(map)
    local keys = {}
    for key in pairs(map) do
        keys[#keys + 1] = key
    end
    table.sort(keys)
    return __TS__ArrayMap(
        keys,
        function(____, key) return map[key] end
    )
end
function ____exports.rankedIndexes(ranking, skipped, count)
    local indexes = {}
    local toSkip = skipped
    for ____, tier in ipairs(inKeyOrder(ranking.byWidth)) do
        do
            local __continue11
            repeat
                if toSkip >= tier.count then
                    toSkip = toSkip - tier.count
                    __continue11 = true
                    break
                end
                for ____, equals in ipairs(inKeyOrder(tier.byStart)) do
                    local limit = math.min(#equals, toSkip + count - #indexes)
                    do
                        local at = toSkip
                        while at < limit do
                            indexes[#indexes + 1] = equals[at + 1] or 0
                            at = at + 1
                        end
                    end
                    if #indexes == count then
                        return indexes
                    end
                    toSkip = math.max(toSkip - #equals, 0)
                end
                __continue11 = true
            until true
            if not __continue11 then
                break
            end
        end
    end
    return indexes
end
return ____exports
