-- Generated from src/jump2d/match/rules.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ignoresCase = require("reflex.core.config.matching").ignoresCase
local ____pattern = require("reflex.core.text.pattern")
local ASCII = ____pattern.ASCII
local setOf = ____pattern.setOf
local characters = require("reflex.core.text.utf8").characters
--- Maps each character of the classes to one that stands for it. Classes that share a character are one.
local function representatives(classes)
    local chosen = {}
    for ____, members in ipairs(__TS__ArrayMap(
        classes,
        function(____, text) return characters(text) end
    )) do
        local head = unpack(members, 1, 1)
        if head == nil then
            head = ""
        end
        local joined = __TS__ArrayMap(
            members,
            function(____, member) return chosen[member] end
        )
        for member, old in pairs(chosen) do
            for ____, other in pairs(joined) do
                if old == other then
                    chosen[member] = head
                end
            end
        end
        for ____, member in ipairs(members) do
            chosen[member] = head
        end
    end
    return chosen
end
function ____exports.createRules(____bindingPattern0)
    local equivalents
    local ignoreAccents
    local caseRules
    caseRules = ____bindingPattern0.caseRules
    ignoreAccents = ____bindingPattern0.ignoreAccents
    equivalents = ____bindingPattern0.equivalents
    local ____caseRules_0 = caseRules
    local ignoreCase = ____caseRules_0.ignorecase
    local toLower = ____caseRules_0.lower
    local function lower(text)
        return #text == 1 and string.lower(text) or toLower(text)
    end
    local exactClasses = representatives(equivalents)
    local lowerClasses = #equivalents == 0 and exactClasses or representatives(__TS__ArrayMap(
        equivalents,
        function(____, text) return toLower(text) end
    ))
    local function plain(glyph)
        return #glyph > 1 and ignoreAccents and require("jump2d.match.accents").plain(glyph) or glyph
    end
    local function spelt(glyph)
        return #glyph > 1 and require("jump2d.match.accents").decompose(glyph) or glyph
    end
    local function nameOf(text, mindsCase)
        return spelt((mindsCase and exactClasses or lowerClasses)[text] or text)
    end
    local function nameOfTyped(typed, mindsCase)
        return nameOf(
            mindsCase and typed or lower(typed),
            mindsCase
        )
    end
    --- A glyph answers to its own name, and to that of its plain form.
    local function namesOf(glyph, mindsCase)
        local found = mindsCase and glyph or lower(glyph)
        local own, base = nameOf(found, mindsCase), plain(found)
        return own, base == found and own or nameOf(base, mindsCase)
    end
    local function finds(typed, glyph, mindsCase)
        local wanted = nameOfTyped(typed, mindsCase)
        local own, base = namesOf(glyph, mindsCase)
        return wanted == own or wanted == base
    end
    local function namesOfAll(glyphs, mindsCase)
        local names = {}
        for glyph in pairs(glyphs) do
            local own, base = namesOf(glyph, mindsCase)
            names[own] = true
            names[base] = true
        end
        return names
    end
    return {
        mindsCase = function(query) return not ignoresCase(query, caseRules) end,
        finds = finds,
        findsAmong = function(glyphs)
            local byCase = {}
            return function(typed, mindsCase)
                if not (byCase[mindsCase] ~= nil) then
                    byCase[mindsCase] = namesOfAll(glyphs, mindsCase)
                end
                return byCase[mindsCase][nameOfTyped(typed, mindsCase)] ~= nil
            end
        end,
        isPlain = function(typed) return #typed == 1 and string.byte(typed) < 128 and not (lowerClasses[string.lower(typed)] ~= nil) end,
        asciiSet = function(typed, mindsCase) return setOf(table.concat(
            __TS__ArrayFilter(
                ASCII,
                function(____, character) return finds(typed, character, mindsCase) end
            ),
            ""
        )) end,
        family = function(glyph)
            local classes = ignoreCase and lowerClasses or exactClasses
            local found = ignoreCase and lower(glyph) or glyph
            local base = plain(classes[found] or found)
            return spelt(classes[base] or base)
        end
    }
end
return ____exports
