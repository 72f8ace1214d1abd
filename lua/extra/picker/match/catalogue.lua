-- Generated from src/extra/picker/match/catalogue.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local ____exports = {}
local ____batch = require("extra.picker.match.batch")
local itemOf = ____batch.itemOf
local sizeOf = ____batch.sizeOf
local ____block = require("extra.picker.match.block")
local filterBlock = ____block.filterBlock
local foldedText = ____block.foldedText
local rankBlock = ____block.rankBlock
local ____ranking = require("extra.picker.match.ranking")
local newRanking = ____ranking.newRanking
local rankedIndexes = ____ranking.rankedIndexes
local FIRST_DEPTH = 64
local DEEPENING = 4
function ____exports.newCatalogue(query, preserveOrder)
    return {
        blocks = {},
        size = 0,
        preserveOrder = preserveOrder,
        query = query,
        searched = 0,
        found = 0,
        ranking = newRanking(FIRST_DEPTH)
    }
end
function ____exports.addBatch(catalogue, batch)
    local block = __TS__ObjectAssign({}, batch, {firstIndex = catalogue.size})
    foldedText(block, catalogue.query)
    local ____catalogue_blocks_0 = catalogue.blocks
    ____catalogue_blocks_0[#____catalogue_blocks_0 + 1] = block
    catalogue.size = catalogue.size + sizeOf(batch)
end
local function itemAt(____bindingPattern0, index)
    local blocks
    blocks = ____bindingPattern0.blocks
    local low = 0
    local high = #blocks - 1
    while low < high do
        local middle = math.ceil((low + high) / 2)
        if blocks[middle + 1].firstIndex > index then
            high = middle - 1
        else
            low = middle
        end
    end
    local block = blocks[low + 1]
    return itemOf(block, index - block.firstIndex)
end
function ____exports.itemsAt(catalogue, indexes)
    return __TS__ArrayMap(
        indexes,
        function(____, index) return itemAt(catalogue, index) end
    )
end
--- Forgets the matches. `searchNextBlock` finds the new ones.
function ____exports.setQuery(catalogue, query)
    catalogue.query = query
    catalogue.searched = 0
    catalogue.found = 0
    catalogue.ranking = newRanking(FIRST_DEPTH)
end
local function matchesAll(____bindingPattern0)
    local query
    query = ____bindingPattern0.query
    return #query.chunks == 0
end
function ____exports.isSearching(catalogue)
    return not matchesAll(catalogue) and catalogue.searched < #catalogue.blocks
end
function ____exports.searchNextBlock(catalogue)
    if not ____exports.isSearching(catalogue) then
        return
    end
    local block = catalogue.blocks[catalogue.searched + 1]
    catalogue.found = catalogue.found + filterBlock(block, catalogue.query)
    rankBlock(block, catalogue.ranking, catalogue.preserveOrder)
    catalogue.searched = catalogue.searched + 1
end
function ____exports.matchCount(catalogue)
    return matchesAll(catalogue) and catalogue.size or catalogue.found
end
--- The indexes of up to `count` matches from a rank on; by default, of all.
function ____exports.matchIndexes(catalogue, rank, count)
    if rank == nil then
        rank = 0
    end
    if count == nil then
        count = ____exports.matchCount(catalogue)
    end
    local limit = math.min(
        rank + count,
        ____exports.matchCount(catalogue)
    )
    if matchesAll(catalogue) then
        local indexes = {}
        for index = rank, limit - 1 do
            indexes[#indexes + 1] = index
        end
        return indexes
    end
    if limit > catalogue.ranking.depth then
        catalogue.ranking = newRanking(limit * DEEPENING)
        for ____, block in ipairs(__TS__ArraySlice(catalogue.blocks, 0, catalogue.searched)) do
            rankBlock(block, catalogue.ranking, catalogue.preserveOrder)
        end
    end
    return rankedIndexes(catalogue.ranking, rank, count)
end
--- The rank of an item that matches.
function ____exports.rankOf(catalogue, index)
    do
        local count = FIRST_DEPTH
        while true do
            local rank = __TS__ArrayIndexOf(
                ____exports.matchIndexes(catalogue, 0, count),
                index
            )
            if rank >= 0 or count >= ____exports.matchCount(catalogue) then
                return math.max(rank, 0)
            end
            count = count * DEEPENING
        end
    end
end
return ____exports
