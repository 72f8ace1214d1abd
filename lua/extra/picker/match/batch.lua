-- Generated from src/extra/picker/match/batch.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____item = require("extra.picker.item")
local textOf = ____item.textOf
--- Small enough to be searched between two keys.
____exports.BATCH_SIZE = 1000
function ____exports.sizeOf(____bindingPattern0)
    local starts
    starts = ____bindingPattern0.starts
    return #starts - 1
end
--- `offset` counts from 0.
function ____exports.itemOf(____bindingPattern0, offset)
    local toItem
    local starts
    local text
    text = ____bindingPattern0.text
    starts = ____bindingPattern0.starts
    toItem = ____bindingPattern0.toItem
    return toItem(
        string.sub(text, starts[offset + 1], starts[offset + 1 + 1] - 1),
        offset
    )
end
function ____exports.appendItems(list, batch)
    for offset = 0, ____exports.sizeOf(batch) - 1 do
        list[#list + 1] = ____exports.itemOf(batch, offset)
    end
end
function ____exports.toBatches(all)
    local batches = {}
    for from = 0, #all - 1, ____exports.BATCH_SIZE do
        local items = __TS__ArraySlice(all, from, from + ____exports.BATCH_SIZE)
        local texts = __TS__ArrayMap(
            items,
            function(____, item) return textOf(item) end
        )
        local starts = {1}
        local next = 1
        for ____, text in ipairs(texts) do
            next = next + #text
            starts[#starts + 1] = next
        end
        batches[#batches + 1] = {
            text = table.concat(texts),
            starts = starts,
            toItem = function(_, offset) return items[offset + 1] end
        }
    end
    return batches
end
return ____exports
