-- Generated from src/jump2d/match/matcher.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____pattern = require("reflex.text.pattern")
local find = ____pattern.find
local ____glyphs = require("reflex.text.glyphs")
local glyphAt = ____glyphs.glyphAt
local glyphEnd = ____glyphs.glyphEnd
local glyphs = ____glyphs.glyphs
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
    return function(typed)
        local mindsCase = rules.mindsCase(query .. typed)
        for glyph in pairs(candidates) do
            if rules.finds(typed, glyph, mindsCase) then
                return true
            end
        end
        return false
    end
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
--- Matches may overlap, so that typing on never finds one that was not there before. An empty query is everywhere.
function ____exports.literalMatcher(query, rules)
    local ____exports_testsFor_result_0 = ____exports.testsFor(query, rules)
    local head = ____exports_testsFor_result_0[1]
    if head == nil then
        head = function() return true end
    end
    local rest = __TS__ArraySlice(____exports_testsFor_result_0, 1)
    local candidates = query == "" and "." or rules.asciiSet(
        glyphAt(query, 1),
        rules.mindsCase(query)
    )
    return {
        find = function(____bindingPattern0)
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
            local function skip(from)
                return isAscii and ((find(text, candidates, from)) or math.huge) or from
            end
            do
                local at = skip(first)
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
                    at = skip(next)
                end
            end
            return matches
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
                    following[glyphAt(line.text, after)] = true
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
                    local ____temp_4 = found == 1 and #tests > 1
                    if ____temp_4 then
                        local ____opt_2 = tests[2]
                        ____temp_4 = not (____opt_2 and ____opt_2(text, at, next))
                    end
                    local ____temp_4_7 = ____temp_4
                    if ____temp_4_7 then
                        local ____opt_5 = tests[1]
                        ____temp_4_7 = ____opt_5 and ____opt_5(text, at, next)
                    end
                    if ____temp_4_7 then
                        found = 0
                    end
                    local ____opt_8 = tests[found + 1]
                    local ____temp_11 = ____opt_8 and ____opt_8(text, at, next)
                    if ____temp_11 then
                        local ____found_10 = found
                        found = ____found_10 + 1
                        ____temp_11 = ____found_10 == 0
                    end
                    if ____temp_11 then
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
