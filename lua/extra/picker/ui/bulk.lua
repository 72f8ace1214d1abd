-- Generated from src/extra/picker/ui/bulk.ts by `npm run build`. Do not edit.
local __TS__ArraySlice = require("reflex.lualib").__TS__ArraySlice
local ____exports = {}
local ____batch = require("extra.picker.match.batch")
local BATCH_SIZE = ____batch.BATCH_SIZE
local toBatches = ____batch.toBatches
local ____catalogue = require("extra.picker.match.catalogue")
local addBatch = ____catalogue.addBatch
local batchAt = ____catalogue.batchAt
local itemsAt = ____catalogue.itemsAt
local matchCount = ____catalogue.matchCount
local matchesIn = ____catalogue.matchesIn
local matchIndexes = ____catalogue.matchIndexes
local requireRanks = ____catalogue.requireRanks
local ____slices = require("extra.picker.ui.slices")
local inSlices = ____slices.inSlices
local pause = ____slices.pause
local startSlice = ____slices.startSlice
local ____state = require("extra.picker.ui.state")
local droppedMarks = ____state.droppedMarks
local markedIndexes = ____state.markedIndexes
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
--- All the matches, best first.
function ____exports.allMatches(state)
    local ____state_1 = state
    local catalogue = ____state_1.catalogue
    requireRanks(catalogue, catalogue.size)
    ____exports.finishSearch(state)
    return itemsAt(
        catalogue,
        matchIndexes(
            catalogue,
            0,
            matchCount(catalogue)
        )
    )
end
--- Starts again from `count` of the items, whose indexes `part` returns some at a time.
local function refineTo(state, count, part, more)
    if more == nil then
        more = {}
    end
    local ____state_2 = state
    local catalogue = ____state_2.catalogue
    local batches = toBatches(more)
    inSlices(
        count,
        BATCH_SIZE,
        function(from)
            local ____temp_3 = #batches + 1
            batches[____temp_3] = batchAt(
                catalogue,
                part(from)
            )
            return ____temp_3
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
    local ____state_4 = state
    local catalogue = ____state_4.catalogue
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
    local indexes, dropped = markedIndexes(state), droppedMarks(state)
    if #indexes + #dropped == 0 then
        return
    end
    leaveSource(state)
    refineTo(
        state,
        #indexes,
        function(from) return __TS__ArraySlice(indexes, from, from + BATCH_SIZE) end,
        dropped
    )
end
return ____exports
