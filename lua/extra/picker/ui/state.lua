-- Generated from src/extra/picker/ui/state.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local clearItems
local ignoresCase = require("reflex.core.config.matching").ignoresCase
local expectArgument = require("reflex.core.config.schema").expectArgument
local insertion = require("reflex.core.input.line-edit").insertion
local pathUnder = require("reflex.core.text.paths").pathUnder
local characters = require("reflex.core.text.utf8").characters
local ____config = require("extra.config")
local pickerCaseRules = ____config.pickerCaseRules
local settings = ____config.settings
local ____item = require("extra.picker.item")
local identityOf = ____item.identityOf
local textOf = ____item.textOf
local ____batch = require("extra.picker.match.batch")
local itemOf = ____batch.itemOf
local sizeOf = ____batch.sizeOf
local ____catalogue = require("extra.picker.match.catalogue")
local addBatch = ____catalogue.addBatch
local isRanked = ____catalogue.isRanked
local isSearching = ____catalogue.isSearching
local itemAt = ____catalogue.itemAt
local itemsAt = ____catalogue.itemsAt
local matchCount = ____catalogue.matchCount
local matchIndexes = ____catalogue.matchIndexes
local newCatalogue = ____catalogue.newCatalogue
local rankOf = ____catalogue.rankOf
local requireRanks = ____catalogue.requireRanks
local searchNextBlock = ____catalogue.searchNextBlock
local setQuery = ____catalogue.setQuery
local parseQuery = require("extra.picker.match.query").parseQuery
function ____exports.queryText(____bindingPattern0)
    local prompt
    prompt = ____bindingPattern0.prompt
    return prompt.before .. prompt.after
end
--- Of a query for a file, the name and the place in it: compilers print `./src/a.c:5:3:`.
function ____exports.splitQuery(state)
    local ____temp_3 = {
        ____exports.queryText(state),
        state.source
    }
    local text = ____temp_3[1]
    local listsFiles = ____temp_3[2].listsFiles
    local cwd = ____temp_3[2].cwd
    if not listsFiles then
        return text, {}
    end
    local path, lnum, col = string.match(text, "^(..-):(%d+):?(%d*)%f[%z: ]")
    if path == nil then
        path = text
    end
    local name = string.gsub(
        pathUnder(
            cwd or vim.fn.getcwd(),
            path
        ) or path,
        "^%./(.)",
        "%1"
    )
    return (string.gsub(name, "(.):$", "%1")), {
        lnum = tonumber(lnum),
        col = tonumber(col)
    }
end
--- The ranks around it may have to be searched for.
function ____exports.moveTo(state, rank)
    state.current = rank
    state.anchor = nil
    if state.dropped then
        state.dropped.current = nil
    end
    requireRanks(state.catalogue, rank + vim.o.lines)
end
function ____exports.matchAgain(state)
    setQuery(
        state.catalogue,
        parseQuery(state.isLive and "" or (____exports.splitQuery(state)), state.caseRules)
    )
    state.typo = nil
    ____exports.moveTo(state, 0)
    state.top = 0
end
function clearItems(state)
    state.catalogue = newCatalogue(state.catalogue.query, state.catalogue)
    state.marked = {}
    state.markCount = 0
    state.problem = nil
    ____exports.matchAgain(state)
end
--- Calls `match` as mini.pick does: with indexes from 1, and all in lower case where case is ignored.
local function userMatcher(match, rules)
    return function(items, ____bindingPattern0)
        local fold
        local prompt
        prompt = ____bindingPattern0.prompt
        fold = ____bindingPattern0.fold
        local prepare = prompt ~= "" and ignoresCase(prompt, rules) and fold or (function(text) return text end)
        local texts = __TS__ArrayMap(
            items,
            function(____, item) return prepare(textOf(item)) end
        )
        local all = __TS__ArrayMap(
            items,
            function(____, _, index) return index + 1 end
        )
        local found = match(
            texts,
            all,
            characters(prepare(prompt))
        )
        expectArgument(
            "extra",
            "opts.source.match()",
            found,
            {
                type = "table",
                check = function(list)
                    local ____list_every_result_0
                    if __TS__ArrayEvery(
                        list,
                        function(____, index) return items[index] ~= nil end
                    ) then
                        ____list_every_result_0 = nil
                    else
                        ____list_every_result_0 = "should return indexes of the items"
                    end
                    return ____list_every_result_0
                end
            }
        )
        return __TS__ArrayMap(
            found,
            function(____, index) return index - 1 end
        )
    end
end
function ____exports.newState(source, options)
    local caseRules = pickerCaseRules()
    local ____opt_1 = options.source
    local match = ____opt_1 and ____opt_1.match
    local matching = {
        preserveOrder = source.preserveOrder,
        matcher = match and userMatcher(match, caseRules)
    }
    local hasPreview = source.preview ~= nil or source.choose == nil
    local state = {
        source = source,
        options = options,
        caseRules = caseRules,
        prompt = insertion(source.query or "")({before = "", after = ""}),
        catalogue = newCatalogue(
            parseQuery("", caseRules),
            matching
        ),
        isLoading = true,
        isLive = source.search ~= nil,
        isRefined = false,
        current = 0,
        top = 0,
        marked = {},
        markCount = 0,
        view = "list",
        wantsSidePreview = settings.config.picker.side_preview and hasPreview and source.hidesPreview ~= true
    }
    ____exports.matchAgain(state)
    return state
end
local function isMatching(____bindingPattern0)
    local typo
    local catalogue
    catalogue = ____bindingPattern0.catalogue
    typo = ____bindingPattern0.typo
    return isSearching(catalogue) or type(typo) == "table"
end
function ____exports.isBusy(state)
    return state.isLoading or isMatching(state)
end
--- All the marked items that the source has dropped, in the order in which they were listed.
function ____exports.droppedMarks(____bindingPattern0)
    local dropped
    dropped = ____bindingPattern0.dropped
    local marks = {}
    for ____, mark in pairs(dropped and dropped.marked or ({})) do
        marks[#marks + 1] = mark
    end
    table.sort(
        marks,
        function(a, b) return a.turn < b.turn end
    )
    return __TS__ArrayMap(
        marks,
        function(____, ____bindingPattern0)
            local item
            item = ____bindingPattern0.item
            return item
        end
    )
end
function ____exports.markedIndexes(____bindingPattern0)
    local markCount
    local marked
    local catalogue
    catalogue = ____bindingPattern0.catalogue
    marked = ____bindingPattern0.marked
    markCount = ____bindingPattern0.markCount
    local indexes = {}
    for index = 0, markCount == 0 and -1 or catalogue.size - 1 do
        if marked[index] ~= nil then
            indexes[#indexes + 1] = index
        end
    end
    return indexes
end
function ____exports.currentIndex(state)
    return state.anchor or matchIndexes(state.catalogue, state.current, 1)[1]
end
function ____exports.currentItem(state)
    local index = ____exports.currentIndex(state)
    local ____temp_6
    if index == nil then
        ____temp_6 = nil
    else
        ____temp_6 = itemAt(state.catalogue, index)
    end
    return ____temp_6
end
--- Returns the rank of the first match in a list of this height.
function ____exports.scrollToCurrent(state, height)
    local ____math_max_result_7 = math.max(
        state.current - height + 1,
        math.min(state.top, state.current)
    )
    state.top = ____math_max_result_7
    return ____math_max_result_7
end
--- A single step wraps round the ends, and a longer one stops there.
function ____exports.move(state, by)
    local count = matchCount(state.catalogue)
    if count == 0 then
        return
    end
    local rank = state.current + by
    ____exports.moveTo(
        state,
        math.abs(by) == 1 and (rank + count) % count or math.max(
            0,
            math.min(rank, count - 1)
        )
    )
end
--- Starts again with no query, no items and no marks.
function ____exports.reset(state)
    state.prompt = {before = "", after = ""}
    state.view = "list"
    state.dropped = nil
    clearItems(state)
end
--- Clears the items for the source, and notes what the user had done with them.
function ____exports.dropItems(state)
    local ____state_8 = state
    local catalogue = ____state_8.catalogue
    local anchor = ____state_8.anchor
    local ____opt_9 = state.dropped
    local marked = ____opt_9 and ____opt_9.marked or ({})
    local ____opt_11 = state.dropped
    local turns = ____opt_11 and ____opt_11.turns or 0
    for ____, item in ipairs(itemsAt(
        catalogue,
        ____exports.markedIndexes(state)
    )) do
        local ____identityOf_result_15 = identityOf(item)
        local ____item_14 = item
        local ____turns_13 = turns
        turns = ____turns_13 + 1
        marked[____identityOf_result_15] = {item = ____item_14, turn = ____turns_13}
    end
    local ____temp_18
    if anchor == nil then
        local ____opt_16 = state.dropped
        ____temp_18 = ____opt_16 and ____opt_16.current
    else
        ____temp_18 = identityOf(itemAt(catalogue, anchor))
    end
    local current = ____temp_18
    clearItems(state)
    local ____state_20 = state
    local ____temp_19
    if current == nil and next(marked) == nil then
        ____temp_19 = nil
    else
        ____temp_19 = {current = current, marked = marked, turns = turns}
    end
    ____state_20.dropped = ____temp_19
end
function ____exports.setMark(state, index, isOn)
    if state.marked[index] ~= nil == isOn then
        return
    end
    if isOn then
        state.marked[index] = true
    else
        state.marked[index] = nil
    end
    state.markCount = state.markCount + (isOn and 1 or -1)
end
function ____exports.receiveBatch(state, batch)
    local ____state_21 = state
    local catalogue = ____state_21.catalogue
    local dropped = ____state_21.dropped
    local firstIndex = catalogue.size
    if state.typo ~= nil then
        ____exports.matchAgain(state)
    end
    addBatch(catalogue, batch)
    if not dropped then
        return
    end
    for offset = 0, sizeOf(batch) - 1 do
        local identity = identityOf(itemOf(batch, offset))
        if dropped.marked[identity] ~= nil then
            ____exports.setMark(state, firstIndex + offset, true)
        end
        if identity == dropped.current then
            if state.anchor == nil then
                state.anchor = firstIndex + offset
            end
        end
        dropped.marked[identity] = nil
    end
end
local function followAnchor(state)
    local ____state_22 = state
    local catalogue = ____state_22.catalogue
    if not isRanked(catalogue) then
        return
    end
    if state.anchor == nil then
        if state.current > 0 then
            state.anchor = ____exports.currentIndex(state)
        end
        return
    end
    local rank = rankOf(catalogue, state.anchor)
    if rank ~= nil then
        state.current = rank
        requireRanks(catalogue, rank + vim.o.lines)
    elseif catalogue.ranking.depth < matchCount(catalogue) then
        requireRanks(catalogue, catalogue.ranking.depth + 1)
    elseif not isSearching(catalogue) then
        ____exports.moveTo(state, 0)
    end
end
local function forgiveTypo(state, hasTime)
    local ____state_23 = state
    local catalogue = ____state_23.catalogue
    if state.isLoading or isSearching(catalogue) or matchCount(catalogue) > 0 or catalogue.matcher then
        return
    end
    local ____state_24, ____typo_25 = state, "typo"
    if ____state_24[____typo_25] == nil then
        ____state_24[____typo_25] = require("extra.picker.match.typos").newTypoSearch(catalogue)
    end
    local typo = state.typo
    if type(typo) == "string" then
        return
    end
    while require("extra.picker.match.typos").tryNextGuess(typo) do
        if not hasTime() then
            return
        end
    end
    state.typo = typo.best and "forgiven" or "none"
    setQuery(catalogue, typo.best or catalogue.query)
end
--- Searches for as long as `hasTime` allows. Returns whether there is more to do.
function ____exports.search(state, hasTime)
    local ____state_27 = state
    local catalogue = ____state_27.catalogue
    requireRanks(catalogue, state.current + vim.o.lines)
    while not isRanked(catalogue) and hasTime() do
        searchNextBlock(catalogue)
    end
    if state.anchor == nil then
        followAnchor(state)
    end
    while isRanked(catalogue) and isSearching(catalogue) and hasTime() do
        searchNextBlock(catalogue)
    end
    followAnchor(state)
    forgiveTypo(state, hasTime)
    return isMatching(state)
end
return ____exports
