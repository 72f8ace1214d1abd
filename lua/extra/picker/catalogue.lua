-- Generated from src/ by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____batch = require("extra.picker.batch")
local itemOf = ____batch.itemOf
local sizeOf = ____batch.sizeOf
local ____matcher = require("extra.picker.matcher")
local continuesAt = ____matcher.continuesAt
local narrowestMatch = ____matcher.narrowestMatch
local startScan = ____matcher.startScan
local ____query = require("extra.picker.query")
local narrows = ____query.narrows
local ____ranking = require("extra.picker.ranking")
local addMatch = ____ranking.addMatch
local newRanking = ____ranking.newRanking
local rankedIndexes = ____ranking.rankedIndexes
function ____exports.newCatalogue(preserveOrder)
    return {
        blocks = {},
        size = 0,
        preserveOrder = preserveOrder,
        ranking = newRanking(),
        searchedBlocks = 0
    }
end
function ____exports.addBatch(catalogue, batch)
    local ____catalogue_blocks_0 = catalogue.blocks
    ____catalogue_blocks_0[#____catalogue_blocks_0 + 1] = __TS__ObjectAssign({}, batch, {firstIndex = catalogue.size})
    catalogue.size = catalogue.size + sizeOf(batch)
end
local function itemAt(____bindingPattern0, index)
    local blocks
    blocks = ____bindingPattern0.blocks
    local low = 0
    local high = #blocks - 1
    while low < high do
        local middle = math.ceil((low + high) / 2)
        local ____opt_1 = blocks[middle + 1]
        if (____opt_1 and ____opt_1.firstIndex or 0) > index then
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
function ____exports.setQuery(catalogue, query)
    local ____catalogue_4 = catalogue
    local ____temp_3
    if query.unbroken == "" then
        ____temp_3 = nil
    else
        ____temp_3 = query
    end
    ____catalogue_4.query = ____temp_3
    catalogue.ranking = newRanking()
    catalogue.searchedBlocks = 0
end
function ____exports.isSearching(catalogue)
    return catalogue.query ~= nil and catalogue.searchedBlocks < #catalogue.blocks
end
local function foldedText(block, ____bindingPattern0)
    local fold
    local folding
    folding = ____bindingPattern0.folding
    fold = ____bindingPattern0.fold
    local ____opt_5 = block.folded
    if (____opt_5 and ____opt_5.folding) ~= folding then
        block.folded = {
            folding = folding,
            text = fold(block.text)
        }
    end
    return block.folded.text
end
function ____exports.searchNextBlock(catalogue)
    local ____catalogue_7 = catalogue
    local query = ____catalogue_7.query
    local ranking = ____catalogue_7.ranking
    local preserveOrder = ____catalogue_7.preserveOrder
    local block = catalogue.blocks[catalogue.searchedBlocks + 1]
    if not query or not block then
        return
    end
    local starts = block.starts
    local firstIndex = block.firstIndex
    local earlier = block.hits and narrows(query, block.hits.query) and block.hits or nil
    local scan = startScan(
        query,
        foldedText(block, query)
    )
    local hits = {query = query, offsets = {}, positions = {}}
    for turn = 0, (earlier and #earlier.offsets or sizeOf(block)) - 1 do
        local offset = earlier and earlier.offsets[turn + 1] or turn
        local first = starts[offset + 1] or 0
        local limit = starts[offset + 1 + 1] or 0
        local start = earlier and earlier.positions[turn + 1]
        local width = #query.unbroken
        if start == nil or not continuesAt(scan, start, limit) then
            start, width = narrowestMatch(scan, first, limit)
        end
        if width > 0 then
            local ____hits_offsets_12 = hits.offsets
            ____hits_offsets_12[#____hits_offsets_12 + 1] = offset
            local ____hits_positions_13 = hits.positions
            ____hits_positions_13[#____hits_positions_13 + 1] = start
            addMatch(ranking, firstIndex + offset, preserveOrder and 0 or width, preserveOrder and 0 or start - first)
        end
    end
    block.hits = hits
    catalogue.searchedBlocks = catalogue.searchedBlocks + 1
end
function ____exports.matchCount(catalogue)
    return catalogue.query and catalogue.ranking.count or catalogue.size
end
function ____exports.matchIndexes(catalogue, rank, count)
    if rank == nil then
        rank = 0
    end
    if count == nil then
        count = ____exports.matchCount(catalogue)
    end
    if catalogue.query then
        return rankedIndexes(catalogue.ranking, rank, count)
    end
    local indexes = {}
    for index = rank, math.min(rank + count, catalogue.size) - 1 do
        indexes[#indexes + 1] = index
    end
    return indexes
end
return ____exports
