-- Generated from src/extra/picker/match/query.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ignoresCase = require("reflex.core.config.matching").ignoresCase
local characters = require("reflex.core.text.utf8").characters
local compose = require("extra.picker.match.compose").compose
local WIDE_CHARACTER = ((((((("[" .. string.char(194)) .. "-") .. string.char(244)) .. "][") .. string.char(128)) .. "-") .. string.char(191)) .. "]+"
local function unicodeFolder(lower)
    local known = {}
    setmetatable(
        known,
        {__index = function(_, character)
            local lowered = lower(character)
            local ____temp_0 = #lowered == #character and lowered or character
            known[character] = ____temp_0
            return ____temp_0
        end}
    )
    return function(text) return (string.gsub(
        string.lower(text),
        WIDE_CHARACTER,
        known
    )) end
end
--- A backslash keeps a space within its word.
local function wordsOf(prompt)
    local words = {}
    local start = ""
    for piece, space in string.gmatch(prompt, "([^ ]*)( ?)") do
        local isEscaped = space == " " and string.sub(piece, -1) == "\\"
        if not isEscaped then
            words[#words + 1] = start .. piece
        end
        start = isEscaped and (start .. string.sub(piece, 1, -2)) .. " " or ""
    end
    return words
end
local function parseTerm(word, rules)
    local negation, sign, rest = string.match(word, "^(!?)(['^*]?)(.*)")
    if rest == nil then
        rest = ""
    end
    local atEnd = sign ~= "'" and sign ~= "*" and #rest > 1 and string.sub(rest, -1) == "$"
    local typed = atEnd and string.sub(rest, 1, -2) or rest
    local isCaseSensitive = not ignoresCase(typed, rules)
    local text = isCaseSensitive and typed or rules.lower(typed)
    local isNegated = negation == "!"
    local isFuzzy = sign == "*" or sign == "" and not atEnd and not isNegated
    local chunks = isFuzzy and characters(text) or ({text})
    return {
        text = text,
        chunks = chunks,
        isFuzzy = isFuzzy,
        isNegated = isNegated,
        isCaseSensitive = isCaseSensitive,
        atStart = sign == "^",
        atEnd = atEnd
    }
end
function ____exports.parseQuery(typed, rules)
    local prompt = compose(typed)
    local isAscii = (string.match(prompt, WIDE_CHARACTER)) == nil
    local fold = isAscii and (function(text) return string.lower(text) end) or unicodeFolder(rules.lower)
    local terms = __TS__ArrayFilter(
        __TS__ArrayMap(
            wordsOf(prompt),
            function(____, word) return parseTerm(
                word,
                __TS__ObjectAssign({}, rules, {lower = fold})
            ) end
        ),
        function(____, ____bindingPattern0)
            local text
            text = ____bindingPattern0.text
            return text ~= ""
        end
    )
    return {prompt = prompt, terms = terms, folding = isAscii and "ascii" or "unicode", fold = fold}
end
function ____exports.isSameTerm(a, b)
    return vim.deep_equal(a, b)
end
--- Whether each match of `term` holds a match of `earlier`.
local function implies(term, earlier)
    if term.isNegated or earlier.isNegated or earlier.atEnd or term.typoAt ~= nil then
        return ____exports.isSameTerm(term, earlier)
    end
    local isLooser = term.isFuzzy and not earlier.isFuzzy or earlier.atStart and not term.atStart or earlier.isCaseSensitive and not term.isCaseSensitive
    return not isLooser and vim.startswith(term.text, earlier.text)
end
--- Whether whatever matches `query` is sure to match `earlier`, and at no higher a cost.
function ____exports.narrows(____bindingPattern0, earlier)
    local terms
    terms = ____bindingPattern0.terms
    return __TS__ArrayEvery(
        earlier.terms,
        function(____, old, index) return index < #terms and implies(terms[index + 1], old) end
    )
end
--- Whether a term that implies `earlier` only adds characters, so that its matches go on from the earlier ones.
function ____exports.continues(term, earlier)
    return term.isFuzzy and not term.isNegated and term.isCaseSensitive == earlier.isCaseSensitive
end
return ____exports
