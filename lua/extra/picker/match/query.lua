-- Generated from src/extra/picker/match/query.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____case = require("reflex.text.case")
local ignoresCase = ____case.ignoresCase
local ____utf8 = require("reflex.text.utf8")
local characters = ____utf8.characters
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
local function caseOf(prompt, rules)
    local isAscii = (string.match(prompt, WIDE_CHARACTER)) == nil
    local fold = isAscii and (function(text) return string.lower(text) end) or unicodeFolder(rules.lower)
    if not ignoresCase(
        prompt,
        __TS__ObjectAssign({}, rules, {lower = fold})
    ) then
        return "none", function(text) return text end
    end
    return isAscii and "ascii" or "unicode", fold
end
local function whole(text)
    return text == "" and ({}) or ({text})
end
local function syntaxOf(text)
    local sign = string.sub(text, 1, 1)
    local function anywhere(chunks)
        return {chunks = chunks, atStart = false, atEnd = false}
    end
    if sign == "*" then
        return anywhere(characters(string.sub(text, 2)))
    end
    if sign == "'" then
        return anywhere(whole(string.sub(text, 2)))
    end
    local atStart = sign == "^"
    local atEnd = string.sub(text, -1) == "$"
    if atStart or atEnd then
        return {
            chunks = whole(string.sub(text, atStart and 2 or 1, atEnd and -2 or -1)),
            atStart = atStart,
            atEnd = atEnd
        }
    end
    local words = __TS__StringSplit(text, " ")
    return anywhere(#words > 1 and __TS__ArrayFilter(
        words,
        function(____, word) return word ~= "" end
    ) or characters(text))
end
function ____exports.parseQuery(prompt, rules)
    local folding, fold = caseOf(prompt, rules)
    local ____syntaxOf_result_1 = syntaxOf(fold(prompt))
    local chunks = ____syntaxOf_result_1.chunks
    local atStart = ____syntaxOf_result_1.atStart
    local atEnd = ____syntaxOf_result_1.atEnd
    return {
        prompt = prompt,
        chunks = chunks,
        unbroken = table.concat(chunks),
        atStart = atStart,
        atEnd = atEnd,
        folding = folding,
        fold = fold
    }
end
--- Whether whatever matches `query` is sure to match `earlier`.
function ____exports.narrows(query, earlier)
    if earlier.atEnd or query.folding ~= earlier.folding and query.folding ~= "none" then
        return false
    end
    return string.sub(query.prompt, 1, #earlier.prompt) == earlier.prompt
end
--- Whether a query that narrows `earlier` only adds chunks to it, so that its matches go on from the earlier ones.
function ____exports.continues(query, earlier)
    if query.atEnd or query.folding ~= earlier.folding then
        return false
    end
    return __TS__ArrayEvery(
        earlier.chunks,
        function(____, chunk, index) return chunk == query.chunks[index + 1] end
    )
end
return ____exports
