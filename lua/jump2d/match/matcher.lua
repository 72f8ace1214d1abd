-- Generated from src/jump2d/match/matcher.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____glyphs = require("reflex.core.text.glyphs")
local glyphAt = ____glyphs.glyphAt
local glyphEnd = ____glyphs.glyphEnd
local glyphs = ____glyphs.glyphs
local find = require("reflex.core.text.pattern").find
local characters = require("reflex.core.text.utf8").characters
local function testFor(typed, mindsCase, rules)
    local known = {}
    return function(text, at, after)
        local key = after == at + 1 and string.byte(text, at) or string.sub(text, at, after - 1)
        local isFound = known[key]
        if isFound == nil then
            isFound = rules.finds(
                typed,
                string.sub(text, at, after - 1),
                mindsCase
            )
            known[key] = isFound
        end
        return isFound
    end
end
function ____exports.testsFor(query, rules)
    local mindsCase = rules.mindsCase(query)
    return __TS__ArrayMap(
        glyphs(query),
        function(____, typed) return testFor(typed, mindsCase, rules) end
    )
end
--- Whether a typed character finds any of the glyphs.
function ____exports.findsAny(query, candidates, rules)
    local finds = rules.findsAmong(candidates)
    return function(typed) return finds(
        typed,
        rules.mindsCase(query .. typed)
    ) end
end
--- Where the rest of a query ends if it goes on at `from`.
local function matchRest(tests, text, from)
    local at = from
    for ____, test in ipairs(tests) do
        local after = glyphEnd(text, at)
        if at > #text or not test(text, at, after) then
            return nil
        end
        at = after
    end
    return at
end
local NO_MATCHES = {}
--- For an ASCII query in ASCII text, where a search for bytes will do.
local function bytesFinder(query, mindsCase)
    local needle = mindsCase and query or string.lower(query)
    return function(____bindingPattern0)
        local last
        local first
        local text
        text = ____bindingPattern0.text
        first = ____bindingPattern0.first
        last = ____bindingPattern0.last
        local haystack = mindsCase and text or string.lower(text)
        local at = find(haystack, needle, first, true)
        if at == nil then
            return NO_MATCHES
        end
        local matches = {}
        do
            while at ~= nil and at <= last do
                matches[#matches + 1] = {at, at + #needle}
                at = find(haystack, needle, at + 1, true)
            end
        end
        return matches
    end
end
local function glyphsFinder(query, rules)
    local ____exports_testsFor_result_0 = ____exports.testsFor(query, rules)
    local head = ____exports_testsFor_result_0[1]
    if head == nil then
        head = function() return true end
    end
    local rest = __TS__ArraySlice(____exports_testsFor_result_0, 1)
    local candidates = query == "" and "." or nil
    local function skip(text, from)
        if candidates == nil then
            candidates = rules.asciiSet(
                glyphAt(query, 1),
                rules.mindsCase(query)
            )
        end
        return (find(text, candidates, from)) or math.huge
    end
    return function(____bindingPattern0)
        local isAscii
        local last
        local first
        local text
        text = ____bindingPattern0.text
        first = ____bindingPattern0.first
        last = ____bindingPattern0.last
        isAscii = ____bindingPattern0.isAscii
        local matches = {}
        local limit = math.min(last, #text)
        do
            local at = isAscii and skip(text, first) or first
            while at <= limit do
                local next = isAscii and at + 1 or glyphEnd(text, at)
                local ____temp_1
                if isAscii or head(text, at, next) then
                    ____temp_1 = matchRest(rest, text, next)
                else
                    ____temp_1 = nil
                end
                local after = ____temp_1
                if after ~= nil then
                    matches[#matches + 1] = {at, after}
                end
                at = isAscii and skip(text, next) or next
            end
        end
        return matches
    end
end
--- Matches may overlap, so that typing on never finds one that was not there before. An empty query is everywhere.
function ____exports.literalMatcher(query, rules)
    local isPlain = query ~= "" and __TS__ArrayEvery(
        characters(query),
        function(____, typed) return rules.isPlain(typed) end
    )
    local byBytes = isPlain and bytesFinder(
        query,
        rules.mindsCase(query)
    ) or nil
    local byGlyphs
    return {
        find = function(line)
            local ____temp_2
            if byBytes and line.isAscii then
                ____temp_2 = byBytes
            else
                byGlyphs = byGlyphs or glyphsFinder(query, rules)
                ____temp_2 = byGlyphs
            end
            return ____temp_2(line)
        end,
        continuations = function(matches)
            local following = {}
            for ____, ____value in ipairs(matches) do
                local line = ____value.line
                local after = ____value.after
                if after == nil then
                    after = 1
                end
                if after <= #line.text then
                    following[line.isAscii and string.sub(line.text, after, after) or glyphAt(line.text, after)] = true
                end
            end
            return ____exports.findsAny(query, following, rules)
        end
    }
end
--- The query's characters in order, with anything between them.
function ____exports.fuzzyMatcher(query, rules)
    local tests = ____exports.testsFor(query, rules)
    return {
        find = function(____bindingPattern0)
            local last
            local first
            local text
            text = ____bindingPattern0.text
            first = ____bindingPattern0.first
            last = ____bindingPattern0.last
            local matches = {}
            local start, found = 0, 0
            do
                local at = first
                while at <= math.min(last, #text) do
                    local next = glyphEnd(text, at)
                    local ____temp_5 = found == 1 and #tests > 1
                    if ____temp_5 then
                        local ____opt_3 = tests[2]
                        ____temp_5 = not (____opt_3 and ____opt_3(text, at, next))
                    end
                    local ____temp_5_8 = ____temp_5
                    if ____temp_5_8 then
                        local ____opt_6 = tests[1]
                        ____temp_5_8 = ____opt_6 and ____opt_6(text, at, next)
                    end
                    if ____temp_5_8 then
                        found = 0
                    end
                    local ____opt_9 = tests[found + 1]
                    local ____temp_12 = ____opt_9 and ____opt_9(text, at, next)
                    if ____temp_12 then
                        local ____found_11 = found
                        found = ____found_11 + 1
                        ____temp_12 = ____found_11 == 0
                    end
                    if ____temp_12 then
                        start = at
                    end
                    if found > 0 and found == #tests then
                        matches[#matches + 1] = {start, next}
                        found = 0
                    end
                    at = next
                end
            end
            return matches
        end,
        continuations = function(matches)
            local following = {}
            local done = {}
            for ____, ____value in ipairs(matches) do
                local line = ____value.line
                local after = ____value.after
                if after == nil then
                    after = 1
                end
                if not (done[line] ~= nil) then
                    for ____, glyph in ipairs(glyphs(string.sub(line.text, after, line.last))) do
                        following[glyph] = true
                    end
                end
                done[line] = true
            end
            return ____exports.findsAny(query, following, rules)
        end
    }
end
return ____exports
