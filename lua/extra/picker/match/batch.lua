-- Generated from src/extra/picker/match/batch.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local textOf = require("extra.picker.item").textOf
local ____compose = require("extra.picker.match.compose")
local compose = ____compose.compose
local hasMarks = ____compose.hasMarks
--- Small enough to be searched between two keys.
____exports.BATCH_SIZE = 1000
function ____exports.sizeOf(____bindingPattern0)
    local starts
    starts = ____bindingPattern0.starts
    return #starts - 1
end
--- `offset` counts from 0.
function ____exports.searchedText(____bindingPattern0, offset)
    local starts
    local text
    text = ____bindingPattern0.text
    starts = ____bindingPattern0.starts
    return string.sub(text, starts[offset + 1], starts[offset + 1 + 1] - 1)
end
function ____exports.itemOf(batch, offset)
    return batch.toItem(
        ____exports.searchedText(batch, offset),
        offset
    )
end
function ____exports.appendItems(list, batch)
    local first = #list
    for offset = 0, ____exports.sizeOf(batch) - 1 do
        list[first + offset + 1] = ____exports.itemOf(batch, offset)
    end
end
function ____exports.batchOf(texts, toItem)
    local starts = {1}
    for offset = 0, #texts - 1 do
        starts[offset + 1 + 1] = starts[offset + 1] + #texts[offset + 1]
    end
    return {
        text = table.concat(texts),
        starts = starts,
        toItem = toItem
    }
end
--- The same items, with their texts as `compose` gives them.
function ____exports.composed(batch)
    if not hasMarks(batch.text) then
        return batch
    end
    local texts = {}
    for offset = 0, ____exports.sizeOf(batch) - 1 do
        texts[#texts + 1] = (compose(____exports.searchedText(batch, offset)))
    end
    return __TS__ObjectAssign(
        {},
        ____exports.batchOf(
            texts,
            function(_, offset) return ____exports.itemOf(batch, offset) end
        ),
        {favour = batch.favour}
    )
end
local function sameText(text)
    return text
end
local function lookUpIn(items)
    return function(_, offset) return items[offset + 1] end
end
function ____exports.toBatches(all)
    local batches = {}
    for from = 0, #all - 1, ____exports.BATCH_SIZE do
        local items = __TS__ArraySlice(all, from, from + ____exports.BATCH_SIZE)
        local areStrings = __TS__ArrayEvery(
            items,
            function(____, item) return type(item) == "string" end
        )
        local texts = areStrings and items or __TS__ArrayMap(
            items,
            function(____, item) return textOf(item) end
        )
        batches[#batches + 1] = ____exports.batchOf(
            texts,
            areStrings and sameText or lookUpIn(items)
        )
    end
    return batches
end
return ____exports
