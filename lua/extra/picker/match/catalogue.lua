-- Generated from src/extra/picker/match/catalogue.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____batch = require("extra.picker.match.batch")
local appendItems = ____batch.appendItems
local batchOf = ____batch.batchOf
local composed = ____batch.composed
local itemOf = ____batch.itemOf
local searchedText = ____batch.searchedText
local sizeOf = ____batch.sizeOf
local ____block = require("extra.picker.match.block")
local filterBlock = ____block.filterBlock
local foldedText = ____block.foldedText
local rankBlock = ____block.rankBlock
local ____ranking = require("extra.picker.match.ranking")
local addMatch = ____ranking.addMatch
local findRank = ____ranking.findRank
local newRanking = ____ranking.newRanking
local rankedIndexes = ____ranking.rankedIndexes
local newScorer = require("extra.picker.match.score").newScorer
local FIRST_DEPTH = 100
local DEEPENING = 4
--- Forgets the matches. `searchNextBlock` finds the new ones.
function ____exports.setQuery(catalogue, query)
    local scored = catalogue.preserveOrder and ({}) or __TS__ArrayFilter(
        query.terms,
        function(____, ____bindingPattern0)
            local isNegated
            isNegated = ____bindingPattern0.isNegated
            return not isNegated
        end
    )
    catalogue.query = query
    catalogue.scorers = __TS__ArrayMap(
        scored,
        function(____, term) return newScorer(term) end
    )
    local ____catalogue_1 = catalogue
    local ____catalogue_0 = catalogue
    catalogue.ranked = 0
    ____catalogue_0.found = 0
    ____catalogue_1.searched = 0
    catalogue.ranking = newRanking(FIRST_DEPTH)
end
function ____exports.newCatalogue(query, ____bindingPattern0)
    local matcher
    local preserveOrder
    preserveOrder = ____bindingPattern0.preserveOrder
    matcher = ____bindingPattern0.matcher
    local catalogue = {preserveOrder = preserveOrder, matcher = matcher, blocks = {}, size = 0}
    ____exports.setQuery(catalogue, query)
    return catalogue
end
function ____exports.addBatch(catalogue, batch)
    local block = __TS__ObjectAssign(
        {},
        composed(batch),
        {firstIndex = catalogue.size}
    )
    foldedText(block, catalogue.query)
    local ____catalogue_blocks_2 = catalogue.blocks
    ____catalogue_blocks_2[#____catalogue_blocks_2 + 1] = block
    catalogue.size = catalogue.size + sizeOf(batch)
end
--- The block of an item, and its offset there.
local function locateItem(____bindingPattern0, index)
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
    return blocks[low + 1], index - blocks[low + 1].firstIndex
end
function ____exports.itemAt(catalogue, index)
    local block, offset = locateItem(catalogue, index)
    return itemOf(block, offset)
end
--- What a query is matched against: the item's text, or the end of it.
local function searchedTextAt(catalogue, index)
    local block, offset = locateItem(catalogue, index)
    return searchedText(block, offset)
end
function ____exports.itemsAt(catalogue, indexes)
    return __TS__ArrayMap(
        indexes,
        function(____, index) return ____exports.itemAt(catalogue, index) end
    )
end
--- Some of the items as a batch for another catalogue. None is made until it is needed.
function ____exports.batchAt(catalogue, indexes)
    local texts = __TS__ArrayMap(
        indexes,
        function(____, index) return searchedTextAt(catalogue, index) end
    )
    return batchOf(
        texts,
        function(_, offset) return ____exports.itemAt(catalogue, indexes[offset + 1]) end
    )
end
local function matchesAll(____bindingPattern0)
    local matcher
    local query
    query = ____bindingPattern0.query
    matcher = ____bindingPattern0.matcher
    return #query.terms == 0 and not matcher
end
function ____exports.isSearching(catalogue)
    return not matchesAll(catalogue) and catalogue.ranked < #catalogue.blocks
end
--- Whether the matches found so far are in order.
function ____exports.isRanked(____bindingPattern0)
    local searched
    local ranked
    ranked = ____bindingPattern0.ranked
    searched = ____bindingPattern0.searched
    return ranked == searched
end
local function searchWith(catalogue, matcher)
    local items = {}
    for ____, block in ipairs(catalogue.blocks) do
        appendItems(items, block)
    end
    local indexes = matcher(items, catalogue.query)
    catalogue.ranking = newRanking(math.huge)
    for ____, index in ipairs(indexes) do
        addMatch(catalogue.ranking, 0, index)
    end
    catalogue.found = #indexes
    local ____catalogue_4 = catalogue
    local ____temp_3 = #catalogue.blocks
    catalogue.ranked = ____temp_3
    ____catalogue_4.searched = ____temp_3
end
function ____exports.searchNextBlock(catalogue)
    if not ____exports.isSearching(catalogue) then
        return
    end
    if catalogue.matcher then
        searchWith(catalogue, catalogue.matcher)
        return
    end
    local block = catalogue.blocks[catalogue.ranked + 1]
    if ____exports.isRanked(catalogue) then
        catalogue.found = catalogue.found + filterBlock(block, catalogue.query)
        catalogue.searched = catalogue.searched + 1
    end
    rankBlock(block, catalogue.ranking, catalogue.scorers)
    catalogue.ranked = catalogue.ranked + 1
end
function ____exports.matchCount(catalogue)
    return matchesAll(catalogue) and catalogue.size or catalogue.found
end
--- Has the best `count` matches put in order, which may take more searching.
function ____exports.requireRanks(catalogue, count)
    local ____catalogue_5 = catalogue
    local ranking = ____catalogue_5.ranking
    if count <= ranking.depth then
        return
    end
    if ranking.cutoff == math.huge then
        ranking.depth = count * DEEPENING
    else
        catalogue.ranking = newRanking(count * DEEPENING)
        catalogue.ranked = 0
    end
end
local function sequence(first, limit)
    local indexes = {}
    for index = first, limit - 1 do
        indexes[index - first + 1] = index
    end
    return indexes
end
--- The indexes of up to `count` matches from a rank on, as far as they are in order.
function ____exports.matchIndexes(catalogue, rank, count)
    if matchesAll(catalogue) then
        return sequence(
            rank,
            math.min(rank + count, catalogue.size)
        )
    end
    return rankedIndexes(catalogue.ranking, rank, count)
end
--- The indexes of the matches in one block that has been searched, at no cost for ranking.
function ____exports.matchesIn(catalogue, block)
    local ____block_6 = block
    local firstIndex = ____block_6.firstIndex
    local hits = ____block_6.hits
    if matchesAll(catalogue) then
        return sequence(
            firstIndex,
            firstIndex + sizeOf(block)
        )
    end
    if not catalogue.matcher then
        return __TS__ArrayMap(
            __TS__ArraySlice(hits.offsets, 0, hits.count),
            function(____, offset) return firstIndex + offset end
        )
    end
    local all = ____exports.matchIndexes(catalogue, 0, catalogue.found)
    return __TS__ArrayFilter(
        all,
        function(____, index) return index >= firstIndex and index < firstIndex + sizeOf(block) end
    )
end
--- Returns nil for an item that does not match, or is not in order yet.
function ____exports.rankOf(catalogue, index)
    return matchesAll(catalogue) and index or findRank(catalogue.ranking, index)
end
return ____exports
