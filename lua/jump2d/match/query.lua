-- Generated from src/jump2d/match/query.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____case = require("reflex.text.case")
local currentCaseRules = ____case.currentCaseRules
local ____rules = require("jump2d.match.rules")
local createRules = ____rules.createRules
local ____matcher = require("jump2d.match.matcher")
local fuzzyMatcher = ____matcher.fuzzyMatcher
local literalMatcher = ____matcher.literalMatcher
local ____spots = require("jump2d.screen.spots")
local forEachLine = ____spots.forEachLine
local isSeen = ____spots.isSeen
function ____exports.rulesFor(____bindingPattern0)
    local mode
    local match
    match = ____bindingPattern0.options.match
    mode = ____bindingPattern0.mode
    local ____createRules_5 = createRules
    local ____currentCaseRules_result_4 = currentCaseRules()
    local ____match_accents_2 = match.accents
    if ____match_accents_2 == nil then
        local ____opt_0 = mode.defaults
        ____match_accents_2 = ____opt_0 and ____opt_0.accents
    end
    local ____match_accents_2_3 = ____match_accents_2
    if ____match_accents_2_3 == nil then
        ____match_accents_2_3 = true
    end
    return ____createRules_5({caseRules = ____currentCaseRules_result_4, ignoreAccents = ____match_accents_2_3, equivalents = match.equivalents})
end
function ____exports.matcherFor(jump, query, matchMode)
    if matchMode == nil then
        matchMode = jump.options.match.mode
    end
    local rules = ____exports.rulesFor(jump)
    if matchMode ~= "regex" then
        return (matchMode == "fuzzy" and fuzzyMatcher or literalMatcher)(query, rules)
    end
    return require("jump2d.match.regex").regexMatcher(query)
end
--- The matches that start in view, in reading order.
function ____exports.findMatches(jump, matcher)
    local spots = {}
    forEachLine(
        jump,
        function(line)
            if line.foldEnd ~= nil then
                return
            end
            for ____, ____value in ipairs(matcher.find(line)) do
                local at = ____value[1]
                local after = ____value[2]
                if isSeen(line, at) then
                    spots[#spots + 1] = {line = line, at = at, after = after, label = ""}
                end
            end
        end
    )
    return spots
end
return ____exports
