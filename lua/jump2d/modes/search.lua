-- Generated from src/jump2d/modes/search.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local ____exports = {}
local ____matching = require("reflex.core.config.matching")
local caseRules = ____matching.caseRules
local ignoresCase = ____matching.ignoresCase
local typeInto = require("reflex.core.input.line-edit").typeInto
local askForLabel = require("jump2d.labels.ask").askForLabel
local ____assign = require("jump2d.labels.assign")
local inLabelOrder = ____assign.inLabelOrder
local isAhead = ____assign.isAhead
local nthNearest = ____assign.nthNearest
local ____offer = require("jump2d.labels.offer")
local autojump = ____offer.autojump
local miss = ____offer.miss
local labelUnambiguously = require("jump2d.labels.relabel").labelUnambiguously
local ____query = require("jump2d.match.query")
local findMatches = ____query.findMatches
local isLongEnough = ____query.isLongEnough
local matcherFor = ____query.matcherFor
local SEARCH_MS = 20
--- Whether `/` would come round to the top of the window, with no match out of view on its way.
local function wrapsIntoView(____bindingPattern0)
    local options
    local query
    query = ____bindingPattern0.query
    if query == nil then
        query = ""
    end
    options = ____bindingPattern0.options
    local flag = ignoresCase(
        query,
        caseRules(options.match.case)
    ) and "\\c" or "\\C"
    local line = vim.fn.search(("\\V" .. flag) .. (string.gsub(query, "\\", "\\\\")), "nw", 0, SEARCH_MS)
    return line >= vim.fn.line("w0") and line <= vim.fn.line("w$")
end
--- The match that the count names, as `/` would find it. If that is out of view, the last before the cursor.
local function nthNext(matches, jump)
    local own = __TS__ArrayFilter(
        matches,
        function(____, ____bindingPattern0)
            local line
            line = ____bindingPattern0.line
            return line.window == line.origin
        end
    )
    if #own == 0 or jump.options.direction ~= "both" then
        return nthNearest(matches, jump)
    end
    local ahead = __TS__ArrayFindIndex(
        own,
        function(____, match) return isAhead(match) end
    )
    local ____own_index_0 = own[#own]
    local line = ____own_index_0.line
    local at = ____own_index_0.at
    local isAtCursor = line.number == line.cursor[1] and line.offset + at - 1 == line.cursor[2]
    local next = ahead >= 0 and ahead or (wrapsIntoView(jump) and 0 or math.max(#own - (isAtCursor and 2 or 1), 0))
    local ____temp_1
    if jump.count > #own then
        ____temp_1 = nil
    else
        ____temp_1 = own[(next + math.max(jump.count, 1) - 1) % #own + 1]
    end
    return ____temp_1
end
local function offerMatches(matches, jump)
    return {
        choices = matches,
        byLabel = inLabelOrder(matches, jump),
        current = (jump.options.first_match == "next" and nthNext or nthNearest)(matches, jump),
        spots = matches
    }
end
function ____exports.beginSearch(jump, offer)
    if offer == nil then
        offer = offerMatches
    end
    local ask
    --- `earlier` are the last spots that had labels. They outlive a typo, so that <BS> brings the same labels back.
    ask = function(query, earlier, mayJump)
        if query ~= "" then
            jump.query = query
        end
        local matcher = matcherFor(jump, query)
        local matches = query == "" and ({}) or findMatches(jump, matcher.find)
        local ____offer_result_2 = offer(matches, jump)
        local choices = ____offer_result_2.choices
        local byLabel = ____offer_result_2.byLabel
        local current = ____offer_result_2.current
        local spots = ____offer_result_2.spots
        local look = ____offer_result_2.look
        local isRipe = isLongEnough(jump, query) and #choices > 0
        local ____temp_3
        if isRipe and mayJump and choices == matches then
            ____temp_3 = autojump(matches, jump)
        else
            ____temp_3 = nil
        end
        local choice = ____temp_3
        if choice then
            return choice
        end
        local isText = matcher.continuations(matches)
        if isRipe and jump.count == 0 then
            labelUnambiguously(byLabel, earlier, {text = query, matches = matches, continues = isText}, jump)
        end
        local labelled = isRipe and choices or ((#matches > 0 or query == "") and ({}) or earlier)
        return askForLabel(
            jump,
            {
                spots = spots,
                choices = choices,
                current = current,
                look = look,
                isText = isText,
                prompt = ("Search: " .. query) .. (query ~= "" and not current and "  (no match)" or ""),
                otherwise = function(input) return ask(
                    typeInto(query, input),
                    labelled,
                    true
                ) end,
                onMiss = function() return query ~= "" and miss(jump) end,
                askAgain = function() return ask(query, labelled, false) end
            }
        )
    end
    local isComplete = jump.count > 0 and jump.query ~= nil
    local step = ask(jump.query or "", {}, true)
    if not isComplete or not step or not (step.answer ~= nil) then
        return step
    end
    if not step.current then
        miss(jump)
    end
    return step.current and ({spot = step.current})
end
____exports.mode = {
    begin = ____exports.beginSearch,
    finder = function(jump) return matcherFor(jump, jump.query or "").find end,
    hasSolidLabels = true
}
return ____exports
