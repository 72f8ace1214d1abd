-- Generated from src/jump2d/match/query.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local caseRules = require("reflex.core.config.matching").caseRules
local forEachLine = require("jump2d.screen.spots").forEachLine
local ____matcher = require("jump2d.match.matcher")
local fuzzyMatcher = ____matcher.fuzzyMatcher
local literalMatcher = ____matcher.literalMatcher
local createRules = require("jump2d.match.rules").createRules
function ____exports.rulesFor(____bindingPattern0)
    local mode
    local match
    match = ____bindingPattern0.options.match
    mode = ____bindingPattern0.mode
    local ____createRules_5 = createRules
    local ____caseRules_result_4 = caseRules(match.case)
    local ____match_accents_2 = match.accents
    if ____match_accents_2 == nil then
        local ____opt_0 = mode.defaults
        ____match_accents_2 = ____opt_0 and ____opt_0.accents
    end
    local ____match_accents_2_3 = ____match_accents_2
    if ____match_accents_2_3 == nil then
        ____match_accents_2_3 = true
    end
    return ____createRules_5({caseRules = ____caseRules_result_4, ignoreAccents = ____match_accents_2_3, equivalents = match.equivalents})
end
local function matcherAnywhere(jump, query, matchMode)
    if matchMode == "regex" then
        return require("jump2d.match.regex").regexMatcher(
            query,
            caseRules(jump.options.match.case)
        )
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
    local syllablesAt = require("reflex.core.sounds.syllable").syllableReader(scripts)
    if matchMode == "fuzzy" then
        return fuzzyMatcher(
            query,
            require("jump2d.match.by-sound").withInitials(rules, syllablesAt)
        )
    end
    return require("jump2d.match.by-sound").soundMatcher(query, rules, syllablesAt)
end
function ____exports.matcherFor(jump, query, matchMode)
    if matchMode == nil then
        matchMode = jump.options.match.mode
    end
    local matcher = matcherAnywhere(jump, query, matchMode)
    if jump.options.match.within_words then
        return matcher
    end
    return __TS__ObjectAssign(
        {},
        matcher,
        {find = function(line) return __TS__ArrayFilter(
            matcher.find(line),
            function(____, ____bindingPattern0)
                local at
                at = ____bindingPattern0[1]
                return not require("jump2d.spotters.keywords").isWithinWord(line.text, at)
            end
        ) end}
    )
end
--- The matches that start in view, in reading order.
function ____exports.findMatches(jump, find)
    local spots = {}
    local count = 0
    local ____jump_options_7 = jump.options
    local match = ____jump_options_7.match
    local allowed_lines = ____jump_options_7.allowed_lines
    local isLinewise = string.sub(jump.editorMode, -1) == "V"
    forEachLine(
        jump,
        function(line, from, to)
            local skipsCursor = not match.at_cursor and line.window == line.origin and line.number == line.cursor[1]
            if line.showsFoldText or line.foldEnd ~= nil and not allowed_lines.fold or skipsCursor and isLinewise then
                return
            end
            local skipped = skipsCursor and line.cursor[2] + 1 - line.offset or 0
            for ____, ____value in ipairs(find(line)) do
                local at = ____value[1]
                local after = ____value[2]
                local ____temp_10 = at >= from and at <= to and at ~= skipped
                if ____temp_10 then
                    local ____opt_8 = line.isHidden
                    ____temp_10 = not (____opt_8 and ____opt_8(line.offset + at))
                end
                if ____temp_10 then
                    local ____count_11 = count
                    count = ____count_11 + 1
                    spots[____count_11 + 1] = {line = line, at = at, after = after, label = ""}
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
