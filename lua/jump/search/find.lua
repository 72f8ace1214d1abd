-- Generated from src/jump/search/find.ts by `npm run build`. Do not edit.
local __TS__ArrayMap = require("reflex.lualib").__TS__ArrayMap
local ____exports = {}
local ____glyphs = require("reflex.text.glyphs")
local glyphEnd = ____glyphs.glyphEnd
local glyphStart = ____glyphs.glyphStart
local ____interrupt = require("reflex.input.interrupt")
local despiteInterrupt = ____interrupt.despiteInterrupt
local isInterrupt = ____interrupt.isInterrupt
local discardTyped = require("reflex.input.typeahead").discardTyped
local tryCall = require("reflex.try").tryCall
local needleOf = require("jump.search.case").needleOf
local findOccurrence = require("jump.search.needle").findOccurrence
local ____pattern = require("jump.search.pattern")
local ANY_SYLLABLE = ____pattern.ANY_SYLLABLE
local literal = ____pattern.literal
local cursorPosition = require("reflex.text.cursor").cursorPosition
local FIRST_STRETCH_LINES = 64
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
                    local __continue21
                    repeat
                        if string.byte(text, found.start) >= 128 and glyphStart(text, found.start) ~= found.start then
                            __continue21 = true
                            break
                        end
                        local ____end = landing(motion, line, text, found)
                        local isPassedOver = mayBeAdjacent and isAdjacent(motion, origin, ____end)
                        mayBeAdjacent = false
                        if not isPassedOver and visit({line = line, col = found.start}, ____end, found.after) then
                            return
                        end
                        __continue21 = true
                    until true
                    if not __continue21 then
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
        if cursor == nil then
            cursor = vim.fn.getpos(".")
        end
        local ____config_multiline_0
        if config.multiline then
            ____config_multiline_0 = nextCandidateLine(needle, line, edge, motion.backward)
        else
            ____config_multiline_0 = nil
        end
        return ____config_multiline_0
    end
    local ok, problem = tryCall(function() return walk(
        motion,
        needleOf(motion.target, config),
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
