-- Generated from src/jump/search/case.ts by `npm run build`. Do not edit.
local __TS__ArrayMap = require("reflex.lualib").__TS__ArrayMap
local ____exports = {}
local ____case = require("reflex.text.case")
local caseRules = ____case.caseRules
local ignoresCase = ____case.ignoresCase
local characters = require("reflex.text.utf8").characters
--- Only a pair that converts both ways counts: the lower case of İ is i, but i does not find İ.
local function inBothCases(character)
    local lower = vim.fn.tolower(character)
    local upper = vim.fn.toupper(character)
    local isPair = lower ~= upper and vim.fn.toupper(lower) == upper and vim.fn.tolower(upper) == lower
    return isPair and (character == lower or character == upper) and ({lower, upper}) or ({character})
end
function ____exports.needleOf(target, ____bindingPattern0)
    local match
    local rule
    rule = ____bindingPattern0.case
    match = ____bindingPattern0.match
    local ignores = ignoresCase(
        target,
        caseRules(rule)
    )
    local parts = __TS__ArrayMap(
        characters(target),
        function(____, character) return ignores and inBothCases(character) or ({character}) end
    )
    local letter = ignores and string.lower(target) or target
    if #match.scripts == 0 or (string.match(letter, "^%l$")) == nil then
        return {parts = parts}
    end
    local syllablesAt = require("reflex.sounds.syllable").syllableReader(match.scripts)
    return {
        parts = parts,
        isHeardAt = function(text, col) return require("reflex.sounds.syllable").beginsWith(
            syllablesAt(text, col),
            letter
        ) end
    }
end
return ____exports
