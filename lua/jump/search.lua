-- Generated from src/jump/search.ts by `npm run build`. Do not edit.
local __TS__ArrayMap = require("reflex.lualib").__TS__ArrayMap
local ____exports = {}
local ____matching = require("reflex.core.config.matching")
local caseRules = ____matching.caseRules
local ignoresCase = ____matching.ignoresCase
local ____errors = require("reflex.core.errors")
local despiteInterrupt = ____errors.despiteInterrupt
local isInterrupt = ____errors.isInterrupt
local tryCall = ____errors.tryCall
local discardTyped = require("reflex.core.keys").discardTyped
local ____glyphs = require("reflex.core.text.glyphs")
local glyphEnd = ____glyphs.glyphEnd
local glyphStart = ____glyphs.glyphStart
local cursorPosition = require("reflex.core.text.position").cursorPosition
local characters = require("reflex.core.text.utf8").characters
--- Kana and Chinese characters take this many bytes.
local SYLLABLE_BYTES = 3
--- Anything beyond ASCII. The old regexp engine takes no range as large as the Chinese characters.
local ANY_SYLLABLE = "\\[^\\d1-\\d127]"
--- So many lines are quicker to read one by one than to search.
local NEAR_LINES = 64
local FIRST_STRETCH_LINES = 64
--- A motion with no built-in counterpart, which always moves on.
function ____exports.onwardMotion(____bindingPattern0, count)
    local till
    local backward
    local target
    target = ____bindingPattern0.target
    backward = ____bindingPattern0.backward
    till = ____bindingPattern0.till
    return {
        target = target,
        backward = backward,
        till = till,
        count = count,
        skipsAdjacent = true,
        coversTab = not backward
    }
end
local function spellingAt(text, col, spellings)
    for ____, spelling in ipairs(spellings) do
        if string.sub(text, col, col + #spelling - 1) == spelling then
            return spelling
        end
    end
    return nil
end
local function occurrenceAt(text, start, needle)
    local after = start
    for ____, spellings in ipairs(needle.parts) do
        local spelling = spellingAt(text, after, spellings)
        if spelling == nil then
            return nil
        end
        after = after + #spelling
    end
    return {start = start, after = after}
end
--- The nearest match that starts at `from` or beyond it, to the right (`step` 1) or to the left (-1).
local function findOccurrence(text, needle, from, step)
    local ____needle_0 = needle
    local firstBytes = ____needle_0.firstBytes
    for col = from, step == 1 and #text or 1, step do
        local ____firstBytes_has_result_1
        if firstBytes[string.byte(text, col)] ~= nil then
            ____firstBytes_has_result_1 = occurrenceAt(text, col, needle)
        else
            ____firstBytes_has_result_1 = nil
        end
        local found = ____firstBytes_has_result_1
        if found then
            return found
        end
        local ____opt_2 = needle.isHeardAt
        if ____opt_2 and ____opt_2(text, col) then
            return {start = col, after = col + SYLLABLE_BYTES}
        end
    end
    return nil
end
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
    local firstBytes = {}
    for ____, spelling in ipairs(parts[1]) do
        firstBytes[string.byte(spelling)] = true
    end
    local letter = ignores and string.lower(target) or target
    if #match.scripts == 0 or (string.match(letter, "^%l$")) == nil then
        return {parts = parts, firstBytes = firstBytes}
    end
    local syllablesAt = require("reflex.core.sounds.syllable").syllableReader(match.scripts)
    return {
        parts = parts,
        firstBytes = firstBytes,
        isHeardAt = function(text, col) return require("reflex.core.sounds.syllable").beginsWith(
            syllablesAt(text, col),
            letter
        ) end
    }
end
local function literal(character)
    local byte = string.byte(character)
    if #character == 1 and byte >= 128 then
        return ("\\[\\d" .. tostring(byte)) .. "]"
    end
    return character == "\\" and "\\\\" or character
end
--- Matches the needle with any composing characters after it.
function ____exports.patternOf(needle)
    local parts = __TS__ArrayMap(
        needle.parts,
        function(____, spellings)
            local choices = __TS__ArrayMap(
                spellings,
                function(____, spelling) return literal(spelling) end
            )
            return #choices == 1 and table.concat(choices, "") or ("\\[" .. table.concat(choices, "")) .. "]"
        end
    )
    return table.concat(parts, "") .. "\\%C"
end
--- The nearest line from `first` to `last` that holds one of the patterns. Moves the cursor.
local function searchStretch(patterns, first, last, backward)
    local nearest
    for ____, pattern in ipairs(patterns) do
        vim.fn.setpos(
            ".",
            {
                0,
                first,
                backward and vim.fn.col({first, "$"}) or 1,
                0
            }
        )
        local line = vim.fn.search("\\%#=1\\V\\C\\Z" .. pattern, backward and "bcnW" or "cnW", nearest or last)
        if line > 0 then
            nearest = line
        end
    end
    return nearest
end
--- The nearest line beyond `line` that may hold the needle. One exact search for each case is several times faster
-- than one that ignores case; stretches that double keep a missing case from costing the whole buffer.
local function nextCandidateLine(needle, line, edge, backward)
    local step = backward and -1 or 1
    local patterns = __TS__ArrayMap(
        needle.parts[1],
        function(____, spelling) return literal(spelling) end
    )
    if needle.isHeardAt then
        patterns[#patterns + 1] = ANY_SYLLABLE
    end
    do
        local reached = line
        local stretch = FIRST_STRETCH_LINES
        while (edge - reached) * step > 0 do
            local last = reached + step * math.min(
                stretch,
                math.abs(edge - reached)
            )
            local found = searchStretch(patterns, reached + step, last, backward)
            if found ~= nil then
                return found
            end
            reached = last
            stretch = stretch * 2
        end
    end
    return nil
end
--- Where the motion ends for a match. Short of a match at either end of a line, that is on a line break.
local function landing(motion, line, text, ____bindingPattern0)
    local after
    local start
    start = ____bindingPattern0.start
    after = ____bindingPattern0.after
    if not motion.till then
        return {line = line, col = start}
    end
    if motion.backward ~= (motion.overshoots == true) then
        return {
            line = line,
            col = glyphEnd(
                text,
                glyphStart(text, after - 1)
            )
        }
    end
    return start > 1 and ({
        line = line,
        col = glyphStart(text, start - 1)
    }) or ({
        line = line - 1,
        col = vim.fn.col({line - 1, "$"})
    })
end
--- Whether the match is the next character from the cursor, with at most a line break between.
local function isAdjacent(motion, origin, ____end)
    if ____end.line ~= origin.line then
        return false
    end
    if motion.backward then
        return ____end.col >= origin.col
    end
    local text = vim.fn.getline(origin.line)
    return ____end.col <= origin.col or ____end.col > #text and glyphEnd(text, origin.col) > #text
end
local function walk(motion, needle, origin, nextLine, visit)
    local step = motion.backward and -1 or 1
    local mayBeAdjacent = motion.till and motion.skipsAdjacent and not motion.overshoots
    local line = origin.line
    while line ~= nil do
        local text = vim.fn.getline(line)
        local from = line == origin.line and origin.col + (motion.till and motion.overshoots and 0 or step) or (motion.backward and #text or 1)
        do
            local found = findOccurrence(text, needle, from, step)
            while found do
                do
                    local __continue46
                    repeat
                        if string.byte(text, found.start) >= 128 and glyphStart(text, found.start) ~= found.start then
                            __continue46 = true
                            break
                        end
                        local ____end = landing(motion, line, text, found)
                        local isPassedOver = mayBeAdjacent and isAdjacent(motion, origin, ____end)
                        mayBeAdjacent = false
                        if not isPassedOver and visit({line = line, col = found.start}, ____end, found.after) then
                            return
                        end
                        __continue46 = true
                    until true
                    if not __continue46 then
                        break
                    end
                end
                found = findOccurrence(text, needle, found.start + step, step)
            end
        end
        line = nextLine(needle, line)
    end
end
--- Walks from `origin` as far as the line `edge`, and leaves the cursor where it is. `<C-c>` ends the walk.
function ____exports.forEachTarget(motion, config, origin, edge, visit)
    local cursor
    local function nextLine(needle, line)
        local step = motion.backward and -1 or 1
        if not config.multiline or (edge - line) * step <= 0 then
            return nil
        end
        if math.abs(line - origin.line) < NEAR_LINES then
            return line + step
        end
        if cursor == nil then
            cursor = vim.fn.getpos(".")
        end
        return nextCandidateLine(needle, line, edge, motion.backward)
    end
    local ok, problem = tryCall(function() return walk(
        motion,
        ____exports.needleOf(motion.target, config),
        origin,
        nextLine,
        visit
    ) end)
    despiteInterrupt(function() return cursor and vim.fn.setpos(".", cursor) end)
    if ok then
        return
    end
    if not isInterrupt(problem) then
        error(problem, 0)
    end
    discardTyped()
end
--- Where the motion leads from the cursor. Returns nil after a miss or a `<C-c>`.
function ____exports.findDestination(motion, config)
    local remaining, destination = motion.count, nil
    ____exports.forEachTarget(
        motion,
        config,
        cursorPosition(),
        motion.backward and 1 or vim.api.nvim_buf_line_count(0),
        function(_, ____end)
            remaining = remaining - 1
            if remaining == 0 then
                destination = ____end
            end
            return remaining == 0
        end
    )
    return destination
end
return ____exports
