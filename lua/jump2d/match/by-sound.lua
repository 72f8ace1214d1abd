-- Generated from src/jump2d/match/by-sound.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____syllable = require("reflex.core.sounds.syllable")
local beginsWith = ____syllable.beginsWith
local KANA_BYTE = ____syllable.KANA_BYTE
local ____glyphs = require("reflex.core.text.glyphs")
local glyphAt = ____glyphs.glyphAt
local glyphEnd = ____glyphs.glyphEnd
local glyphs = ____glyphs.glyphs
local ____matcher = require("jump2d.match.matcher")
local findsAny = ____matcher.findsAny
local literalMatcher = ____matcher.literalMatcher
local testsFor = ____matcher.testsFor
local H = string.byte("h")
function ____exports.soundMatcher(query, rules, syllablesAt)
    local literal = literalMatcher(query, rules)
    local tests = testsFor(query, rules)
    local letters = __TS__ArrayMap(
        glyphs(rules.mindsCase(query) and query or string.lower(query)),
        function(____, typed) return string.byte(typed) end
    )
    local count = #letters
    local nextLetters, nextGlyphs = {}, {}
    local function noteEnd(text, at)
        if at > #text then
            return
        end
        local glyph = glyphAt(text, at)
        if nextGlyphs[glyph] ~= nil and string.byte(glyph) ~= KANA_BYTE then
            return
        end
        nextGlyphs[glyph] = true
        for ____, ____value in ipairs(syllablesAt(text, at)) do
            local sounds = ____value.sounds
            for ____, sound in ipairs(sounds) do
                nextLetters[string.byte(sound)] = true
            end
        end
    end
    local walk
    --- Tries every reading of the text at `at` on the query from `index`. Returns the end of the shortest match.
    walk = function(text, at, index)
        if index == count then
            noteEnd(text, at)
            return at
        end
        if at > #text then
            return math.huge
        end
        local syllables = syllablesAt(text, at)
        local isLatin = letters[index + 1] < 128 and #syllables > 0
        local next = isLatin and at or glyphEnd(text, at)
        local best = not isLatin and tests[index + 1](text, at, next) and walk(text, next, index + 1) or math.huge
        for ____, ____value in ipairs(syllables) do
            local sounds = ____value.sounds
            local length = ____value.length
            local hasInitial = ____value.hasInitial
            local takesOne, takesTwo = false, false
            for ____, sound in ipairs(sounds) do
                do
                    local __continue15
                    repeat
                        local common = 0
                        while common < #sound and string.byte(sound, common + 1) == letters[index + common + 1] do
                            common = common + 1
                        end
                        if common == 0 then
                            __continue15 = true
                            break
                        end
                        if common < #sound and index + common == count then
                            nextLetters[string.byte(sound, common + 1)] = true
                            best = math.min(best, at + length)
                        end
                        if not takesOne then
                            takesOne = hasInitial or #sound == 1
                        end
                        if not takesTwo then
                            takesTwo = common >= 2 and (#sound == 2 or hasInitial and string.byte(sound, 2) == H)
                        end
                        if common == #sound and common > 2 then
                            best = math.min(
                                best,
                                walk(text, at + length, index + common)
                            )
                        end
                        __continue15 = true
                    until true
                    if not __continue15 then
                        break
                    end
                end
            end
            if takesOne then
                best = math.min(
                    best,
                    walk(text, at + length, index + 1)
                )
            end
            if takesTwo then
                best = math.min(
                    best,
                    walk(text, at + length, index + 2)
                )
            end
        end
        return best
    end
    --- Most of a screen is ruled out by its first glyph. Kana are not asked, as their sound depends on the next.
    local beginnings = {}
    local function beginningOf(glyph)
        local may = string.byte(glyph) == KANA_BYTE or tests[1](glyph, 1, #glyph + 1) or beginsWith(
            syllablesAt(glyph, 1),
            string.char(letters[1])
        )
        return may and "maybe" or "no"
    end
    local function matchAt(text, at, next)
        local glyph = string.sub(text, at, next - 1)
        local beginning = beginnings[glyph] or beginningOf(glyph)
        if beginning == "whole" then
            return walk(text, next, count)
        end
        local after = beginning == "no" and math.huge or walk(text, at, 0)
        local isWhole = count == 1 and after == next and string.byte(glyph) ~= KANA_BYTE
        beginnings[glyph] = isWhole and "whole" or beginning
        return after
    end
    return {
        find = function(line)
            if line.isAscii or count == 0 then
                return literal.find(line)
            end
            local ____line_0 = line
            local text = ____line_0.text
            local matches = {}
            local last = math.min(line.last, #text)
            do
                local at = line.first
                while at <= last do
                    local next = glyphEnd(text, at)
                    local after = matchAt(text, at, next)
                    if after ~= math.huge then
                        matches[#matches + 1] = {at, after}
                    end
                    at = next
                end
            end
            return matches
        end,
        continuations = function(matches)
            local inAscii, inOthers = literal.continuations(matches), findsAny(query, nextGlyphs, rules)
            local function asLetter(typed)
                return string.byte(rules.mindsCase(query .. typed) and typed or string.lower(typed))
            end
            return function(typed) return nextLetters[asLetter(typed)] ~= nil or inAscii(typed) or inOthers(typed) end
        end
    }
end
--- For a fuzzy query, in which each letter stands for a whole syllable.
function ____exports.withInitials(rules, syllablesAt)
    local function isHeard(typed, glyph, mindsCase)
        return beginsWith(
            syllablesAt(glyph, 1),
            mindsCase and typed or string.lower(typed)
        )
    end
    return __TS__ObjectAssign(
        {},
        rules,
        {
            finds = function(typed, glyph, mindsCase) return rules.finds(typed, glyph, mindsCase) or isHeard(typed, glyph, mindsCase) end,
            findsAmong = function(candidates)
                local isSeen = rules.findsAmong(candidates)
                return function(typed, mindsCase)
                    for glyph in pairs(candidates) do
                        if isHeard(typed, glyph, mindsCase) then
                            return true
                        end
                    end
                    return isSeen(typed, mindsCase)
                end
            end
        }
    )
end
return ____exports
