-- Generated from src/jump2d/match/query.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local currentCaseRules = require("reflex.text.case").currentCaseRules
local createRules = require("jump2d.match.rules").createRules
local ____matcher = require("jump2d.match.matcher")
local fuzzyMatcher = ____matcher.fuzzyMatcher
local literalMatcher = ____matcher.literalMatcher
local forEachLine = require("jump2d.screen.spots").forEachLine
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
    if matchMode == "regex" then
        return require("jump2d.match.regex").regexMatcher(query)
    end
    local ____temp_6 = {
        ____exports.rulesFor(jump),
        jump.options.match
    }
    local rules = ____temp_6[1]
    local scripts = ____temp_6[2].scripts
    if #scripts == 0 then
        return (matchMode == "fuzzy" and fuzzyMatcher or literalMatcher)(query, rules)
    end
    local syllablesAt = require("reflex.sounds.syllable").syllableReader(scripts)
    if matchMode == "fuzzy" then
        return fuzzyMatcher(
            query,
            require("jump2d.match.by-sound").withInitials(rules, syllablesAt)
        )
    end
    return require("jump2d.match.by-sound").soundMatcher(query, rules, syllablesAt)
end
--- The matches that start in view, in reading order.
function ____exports.findMatches(jump, find)
    local spots = {}
    local count = 0
    forEachLine(
        jump,
        function(line, from, to)
            if line.foldEnd ~= nil then
                return
            end
            for ____, ____value in ipairs(find(line)) do
                local at = ____value[1]
                local after = ____value[2]
                local ____temp_9 = at >= from and at <= to
                if ____temp_9 then
                    local ____opt_7 = line.isHidden
                    ____temp_9 = not (____opt_7 and ____opt_7(line.offset + at))
                end
                if ____temp_9 then
                    local ____count_10 = count
                    count = ____count_10 + 1
                    spots[____count_10 + 1] = {line = line, at = at, after = after, label = ""}
                end
            end
        end
    )
    return spots
end
--- Whether enough has been typed for labels, and for an automatic jump.
function ____exports.isLongEnough(____bindingPattern0, query)
    local options
    options = ____bindingPattern0.options
    return query ~= "" and vim.fn.strchars(query, 1) >= options.min_length
end
return ____exports
