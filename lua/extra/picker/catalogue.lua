-- Generated from src/ by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____matcher = require("extra.picker.matcher")
local narrowestMatch = ____matcher.narrowestMatch
local startScan = ____matcher.startScan
local ____query = require("extra.picker.query")
local narrows = ____query.narrows
local ____ranking = require("extra.picker.ranking")
local addMatch = ____ranking.addMatch
local newRanking = ____ranking.newRanking
local rankedIndexes = ____ranking.rankedIndexes
local BLOCK_SIZE = 1000
function ____exports.newCatalogue(preserveOrder)
    return {
        blocks = {},
        size = 0,
        preserveOrder = preserveOrder,
        ranking = newRanking(),
        searchedBlocks = 0
    }
end
function ____exports.addTexts(catalogue, texts, toItem)
    for from = 0, #texts - 1, BLOCK_SIZE do
        local count = math.min(BLOCK_SIZE, #texts - from)
        local starts = {1}
        local next = 1
        for offset = 1, count do
            next = next + #(texts[from + offset] or "")
            starts[offset + 1] = next
        end
        local ____catalogue_blocks_0 = catalogue.blocks
        ____catalogue_blocks_0[#____catalogue_blocks_0 + 1] = {
            firstIndex = catalogue.size,
            text = table.concat(texts, "", from + 1, from + count),
            starts = starts,
            toItem = function(text, offset) return toItem(text, from + offset) end
        }
        catalogue.size = catalogue.size + count
    end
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
    local ____blocks_index_3 = blocks[low + 1]
    local firstIndex = ____blocks_index_3.firstIndex
    local text = ____blocks_index_3.text
    local starts = ____blocks_index_3.starts
    local toItem = ____blocks_index_3.toItem
    local offset = index - firstIndex
    return toItem(
        string.sub(text, starts[offset + 1] or 0, (starts[offset + 1 + 1] or 0) - 1),
        offset
    )
end
function ____exports.itemsAt(catalogue, indexes)
    return __TS__ArrayMap(
        indexes,
        function(____, index) return itemAt(catalogue, index) end
    )
end
function ____exports.setQuery(catalogue, query)
    local ____catalogue_5 = catalogue
    local ____temp_4
    if query.length == 0 then
        ____temp_4 = nil
    else
        ____temp_4 = query
    end
    ____catalogue_5.query = ____temp_4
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
    local ____opt_6 = block.folded
    if (____opt_6 and ____opt_6.folding) ~= folding then
        block.folded = {
            folding = folding,
            text = fold(block.text)
        }
    end
    return block.folded.text
end
function ____exports.searchNextBlock(catalogue)
    local ____catalogue_8 = catalogue
    local query = ____catalogue_8.query
    local ranking = ____catalogue_8.ranking
    local preserveOrder = ____catalogue_8.preserveOrder
    local block = catalogue.blocks[catalogue.searchedBlocks + 1]
    if not query or not block then
        return
    end
    local starts = block.starts
    local hits = block.hits
    local firstIndex = block.firstIndex
    local candidates = hits and narrows(query, hits.query) and hits.offsets or nil
    local scan = startScan(
        query,
        foldedText(block, query)
    )
    local offsets = {}
    for turn = 0, (candidates and #candidates or #starts - 1) - 1 do
        local offset = candidates and candidates[turn + 1] or turn
        local first = starts[offset + 1] or 0
        local start, width = narrowestMatch(scan, first, starts[offset + 1 + 1] or 0)
        if width > 0 then
            offsets[#offsets + 1] = offset
            addMatch(ranking, firstIndex + offset, preserveOrder and 0 or width, preserveOrder and 0 or start - first)
        end
    end
    block.hits = {query = query, offsets = offsets}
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
