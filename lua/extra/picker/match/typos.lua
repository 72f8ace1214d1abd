-- Generated from src/extra/picker/match/typos.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local ____exports = {}
local ____catalogue = require("extra.picker.match.catalogue")
local isSearching = ____catalogue.isSearching
local searchNextBlock = ____catalogue.searchNextBlock
local setQuery = ____catalogue.setQuery
local ____ranking = require("extra.picker.match.ranking")
local lowerCutoff = ____ranking.lowerCutoff
local newRanking = ____ranking.newRanking
local LEAST_LETTERS, MOST_LETTERS = 3, 40
local function guessesFor(term)
    local ____term_0 = term
    local chunks = ____term_0.chunks
    local isFuzzy = ____term_0.isFuzzy
    local isNegated = ____term_0.isNegated
    if not isFuzzy or isNegated or #chunks < LEAST_LETTERS or #chunks > MOST_LETTERS then
        return {}
    end
    local swapped, dropped = {}, {}
    for at = 0, #chunks - 1 do
        local before, after = __TS__ArraySlice(chunks, 0, at), __TS__ArraySlice(chunks, at + 1)
        local function withChunks(own, typoAt)
            return __TS__ObjectAssign(
                {},
                term,
                {
                    chunks = own,
                    text = table.concat(own),
                    typoAt = typoAt
                }
            )
        end
        local ____dropped_2 = dropped
        local ____array_1 = __TS__SparseArrayNew(unpack(before))
        __TS__SparseArrayPush(
            ____array_1,
            unpack(after)
        )
        ____dropped_2[#____dropped_2 + 1] = withChunks(
            {__TS__SparseArraySpread(____array_1)},
            #table.concat(before)
        )
        if #after > 0 then
            local ____swapped_4 = swapped
            local ____array_3 = __TS__SparseArrayNew(unpack(before))
            __TS__SparseArrayPush(
                ____array_3,
                after[1],
                chunks[at + 1],
                unpack(__TS__ArraySlice(after, 1))
            )
            ____swapped_4[#____swapped_4 + 1] = withChunks({__TS__SparseArraySpread(____array_3)})
        end
    end
    local ____array_5 = __TS__SparseArrayNew(unpack(swapped))
    __TS__SparseArrayPush(
        ____array_5,
        unpack(dropped)
    )
    return {__TS__SparseArraySpread(____array_5)}
end
function ____exports.newTypoSearch(catalogue)
    local ____catalogue_6 = catalogue
    local query = ____catalogue_6.query
    local guesses = __TS__ArrayFlatMap(
        query.terms,
        function(____, wrong) return __TS__ArrayMap(
            guessesFor(wrong),
            function(____, guess) return __TS__ObjectAssign(
                {},
                query,
                {terms = __TS__ArrayMap(
                    query.terms,
                    function(____, term) return term == wrong and guess or term end
                )}
            ) end
        ) end
    )
    return {
        guesses = __TS__ArrayReverse(guesses),
        trial = __TS__ObjectAssign({}, catalogue, {preserveOrder = false}),
        bestKey = math.huge
    }
end
--- Does a little more. Returns false once every guess has been tried.
function ____exports.tryNextGuess(search)
    local ____search_7 = search
    local trial = ____search_7.trial
    if isSearching(trial) then
        searchNextBlock(trial)
        return true
    end
    lowerCutoff(trial.ranking)
    if trial.ranking.cutoff < search.bestKey then
        search.best, search.bestKey = trial.query, trial.ranking.cutoff
    end
    local guess = table.remove(search.guesses)
    if guess == nil then
        return false
    end
    setQuery(trial, guess)
    trial.ranking = __TS__ObjectAssign(
        {},
        newRanking(1),
        {cutoff = search.bestKey}
    )
    return true
end
return ____exports
