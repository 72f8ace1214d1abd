-- Generated from src/extra/picker/ui/state.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____batch = require("extra.picker.match.batch")
local toBatches = ____batch.toBatches
local ____catalogue = require("extra.picker.match.catalogue")
local addBatch = ____catalogue.addBatch
local isSearching = ____catalogue.isSearching
local itemsAt = ____catalogue.itemsAt
local matchCount = ____catalogue.matchCount
local matchIndexes = ____catalogue.matchIndexes
local newCatalogue = ____catalogue.newCatalogue
local rankOf = ____catalogue.rankOf
local searchNextBlock = ____catalogue.searchNextBlock
local setQuery = ____catalogue.setQuery
local ____query = require("extra.picker.match.query")
local parseQuery = ____query.parseQuery
function ____exports.newState(source, options, caseRules)
    return {
        source = source,
        options = options,
        caseRules = caseRules,
        prompt = {before = "", after = ""},
        catalogue = newCatalogue(
            parseQuery("", caseRules),
            source.preserveOrder == true
        ),
        isLoading = true,
        isLive = source.search ~= nil,
        isRefined = false,
        current = 0,
        top = 0,
        marked = {},
        markCount = 0,
        view = "list"
    }
end
function ____exports.queryText(____bindingPattern0)
    local prompt
    prompt = ____bindingPattern0.prompt
    return prompt.before .. prompt.after
end
function ____exports.isBusy(state)
    return state.isLoading or isSearching(state.catalogue)
end
function ____exports.matchAgain(state)
    setQuery(
        state.catalogue,
        parseQuery(
            state.isLive and "" or ____exports.queryText(state),
            state.caseRules
        )
    )
    state.current = 0
    state.top = 0
end
function ____exports.clearItems(state)
    state.catalogue = newCatalogue(state.catalogue.query, state.source.preserveOrder == true)
    state.marked = {}
    state.markCount = 0
    ____exports.matchAgain(state)
end
function ____exports.clearQuery(state)
    state.prompt = {before = "", after = ""}
    state.view = "list"
end
function ____exports.currentIndex(state)
    return matchIndexes(state.catalogue, state.current, 1)[1]
end
function ____exports.currentItem(____bindingPattern0)
    local current
    local catalogue
    catalogue = ____bindingPattern0.catalogue
    current = ____bindingPattern0.current
    return itemsAt(
        catalogue,
        matchIndexes(catalogue, current, 1)
    )[1]
end
--- Searches for as long as `hasTime` allows. An item that the user has moved to stays the current one.
function ____exports.search(state, hasTime)
    local ____state_0 = state
    local catalogue = ____state_0.catalogue
    local current = ____state_0.current
    if not isSearching(catalogue) then
        return
    end
    local ____temp_1
    if current > 0 then
        ____temp_1 = ____exports.currentIndex(state)
    else
        ____temp_1 = nil
    end
    local index = ____temp_1
    while isSearching(catalogue) and hasTime() do
        searchNextBlock(catalogue)
    end
    if index ~= nil then
        state.current = rankOf(catalogue, index)
    end
end
--- A single step wraps round the ends, and a longer one stops there.
function ____exports.move(state, by)
    local count = matchCount(state.catalogue)
    if count == 0 then
        return
    end
    local rank = state.current + by
    state.current = math.abs(by) == 1 and (rank + count) % count or math.max(
        0,
        math.min(rank, count - 1)
    )
end
--- Marks them all, unless all are marked: then it unmarks them.
function ____exports.toggleMarks(state, indexes)
    local unmarked = __TS__ArrayFilter(
        indexes,
        function(____, index) return not (state.marked[index] ~= nil) end
    )
    for ____, index in ipairs(unmarked) do
        state.marked[index] = true
    end
    if #unmarked == 0 then
        for ____, index in ipairs(indexes) do
            state.marked[index] = nil
        end
    end
    state.markCount = state.markCount + (#unmarked == 0 and -#indexes or #unmarked)
end
function ____exports.markedIndexes(state)
    local indexes = {}
    for index = 0, state.catalogue.size - 1 do
        if state.marked[index] ~= nil then
            indexes[#indexes + 1] = index
        end
    end
    return indexes
end
--- Starts again, from these items alone.
function ____exports.refine(state, indexes)
    if #indexes == 0 then
        return
    end
    local items = itemsAt(state.catalogue, indexes)
    state.isLive = false
    state.isLoading = false
    state.isRefined = true
    ____exports.clearQuery(state)
    ____exports.clearItems(state)
    for ____, batch in ipairs(toBatches(items)) do
        addBatch(state.catalogue, batch)
    end
end
return ____exports
