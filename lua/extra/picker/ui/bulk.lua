-- Generated from src/extra/picker/ui/bulk.ts by `npm run build`. Do not edit.
local __TS__ArraySlice = require("reflex.lualib").__TS__ArraySlice
local ____exports = {}
local BATCH_SIZE = require("extra.picker.match.batch").BATCH_SIZE
local ____catalogue = require("extra.picker.match.catalogue")
local addBatch = ____catalogue.addBatch
local batchAt = ____catalogue.batchAt
local matchCount = ____catalogue.matchCount
local matchesIn = ____catalogue.matchesIn
local matchIndexes = ____catalogue.matchIndexes
local requireRanks = ____catalogue.requireRanks
local ____slices = require("extra.picker.ui.slices")
local inSlices = ____slices.inSlices
local pause = ____slices.pause
local startSlice = ____slices.startSlice
local ____state = require("extra.picker.ui.state")
local reset = ____state.reset
local search = ____state.search
local setMark = ____state.setMark
--- Finds every match among the items that have come.
function ____exports.finishSearch(state)
    while search(
        state,
        startSlice()
    ) do
        pause()
    end
end
--- Marks all the matches, unless all are marked: then it unmarks them.
function ____exports.toggleAllMarks(state)
    local ____state_0 = state
    local catalogue = ____state_0.catalogue
    local markCount = ____state_0.markCount
    local blockCount = #catalogue.blocks
    local function setAll(isOn)
        return inSlices(
            blockCount,
            1,
            function(block)
                if state.catalogue ~= catalogue then
                    return
                end
                for ____, index in ipairs(matchesIn(catalogue, catalogue.blocks[block + 1])) do
                    setMark(state, index, isOn)
                end
            end
        )
    end
    setAll(true)
    if state.markCount == markCount then
        setAll(false)
    end
end
function ____exports.markedIndexes(____bindingPattern0)
    local marked
    local catalogue
    catalogue = ____bindingPattern0.catalogue
    marked = ____bindingPattern0.marked
    local indexes = {}
    for index = 0, catalogue.size - 1 do
        if marked[index] ~= nil then
            indexes[#indexes + 1] = index
        end
    end
    return indexes
end
--- Starts again from `count` of the items, whose indexes `part` returns some at a time.
local function refineTo(state, count, part)
    local ____state_1 = state
    local catalogue = ____state_1.catalogue
    local batches = {}
    inSlices(
        count,
        BATCH_SIZE,
        function(from)
            local ____temp_2 = #batches + 1
            batches[____temp_2] = batchAt(
                catalogue,
                part(from)
            )
            return ____temp_2
        end
    )
    reset(state)
    inSlices(
        #batches,
        1,
        function(index) return addBatch(state.catalogue, batches[index + 1]) end
    )
end
local function leaveSource(state)
    state.isLive = false
    state.isLoading = false
    state.isRefined = true
end
function ____exports.refine(state)
    local ____state_3 = state
    local catalogue = ____state_3.catalogue
    if matchCount(catalogue) == 0 then
        return
    end
    leaveSource(state)
    requireRanks(catalogue, catalogue.size)
    ____exports.finishSearch(state)
    refineTo(
        state,
        matchCount(catalogue),
        function(from) return matchIndexes(catalogue, from, BATCH_SIZE) end
    )
end
function ____exports.refineMarked(state)
    local indexes = ____exports.markedIndexes(state)
    if #indexes == 0 then
        return
    end
    leaveSource(state)
    refineTo(
        state,
        #indexes,
        function(from) return __TS__ArraySlice(indexes, from, from + BATCH_SIZE) end
    )
end
return ____exports
