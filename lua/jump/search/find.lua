-- Generated from src/jump/search/find.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____glyphs = require("reflex.text.glyphs")
local glyphEnd = ____glyphs.glyphEnd
local glyphStart = ____glyphs.glyphStart
local ____interrupt = require("reflex.input.interrupt")
local isInterrupt = ____interrupt.isInterrupt
local ____typeahead = require("reflex.input.typeahead")
local discardTyped = ____typeahead.discardTyped
local ____try = require("reflex.try")
local tryCall = ____try.tryCall
local ____case = require("jump.search.case")
local needleOf = ____case.needleOf
local ____needle = require("jump.search.needle")
local findOccurrence = ____needle.findOccurrence
local ____pattern = require("jump.search.pattern")
local literal = ____pattern.literal
local ____cursor = require("jump.search.cursor")
local cursorPosition = ____cursor.cursorPosition
local FIRST_STRETCH_LINES = 64
--- The nearest line from `first` to `last` that holds one of the spellings. Moves the cursor.
local function searchStretch(spellings, first, last, backward)
    local nearest
    for ____, spelling in ipairs(spellings) do
        vim.fn.cursor(
            first,
            backward and vim.fn.col({first, "$"}) or 1
        )
        local line = vim.fn.search(
            "\\%#=1\\V\\C\\Z" .. literal(spelling),
            backward and "bcnW" or "cnW",
            nearest or last
        )
        if line > 0 then
            nearest = line
        end
    end
    return nearest
end
--- The nearest line beyond `line` that may hold the needle. One exact search for each case is several times faster
-- than one that ignores case; stretches that double keep a missing case from costing the whole buffer.
local function nextCandidateLine(needle, line, backward)
    local step = backward and -1 or 1
    local edge = backward and 1 or vim.api.nvim_buf_line_count(0)
    do
        local reached = line
        local stretch = FIRST_STRETCH_LINES
        while reached ~= edge do
            local last = reached + step * math.min(
                stretch,
                math.abs(edge - reached)
            )
            local found = searchStretch(needle[1], reached + step, last, backward)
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
    if motion.backward then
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
local function walk(motion, config, origin)
    local needle = needleOf(motion.target, config.case)
    local step = motion.backward and -1 or 1
    local remaining = motion.count
    local mayBeAdjacent = motion.till and motion.skipsAdjacent
    local line = origin.line
    while line ~= nil do
        local text = vim.fn.getline(line)
        local from = line == origin.line and origin.col + step or (motion.backward and #text or 1)
        do
            local found = findOccurrence(text, needle, from, step)
            while found do
                do
                    local __continue19
                    repeat
                        if string.byte(text, found.start) >= 128 and glyphStart(text, found.start) ~= found.start then
                            __continue19 = true
                            break
                        end
                        local isPassedOver = mayBeAdjacent and isAdjacent(
                            motion,
                            origin,
                            landing(motion, line, text, found)
                        )
                        mayBeAdjacent = false
                        local ____temp_0 = not isPassedOver
                        if ____temp_0 then
                            remaining = remaining - 1
                            ____temp_0 = remaining == 0
                        end
                        if ____temp_0 then
                            return landing(motion, line, text, found)
                        end
                        __continue19 = true
                    until true
                    if not __continue19 then
                        break
                    end
                end
                found = findOccurrence(text, needle, found.start + step, step)
            end
        end
        local ____config_multiline_1
        if config.multiline then
            ____config_multiline_1 = nextCandidateLine(needle, line, motion.backward)
        else
            ____config_multiline_1 = nil
        end
        line = ____config_multiline_1
    end
    return nil
end
--- Where the motion leads from the cursor, which stays put. Nil after a miss or a <C-c>.
function ____exports.findDestination(motion, config)
    local view = vim.fn.winsaveview()
    local ok, result = tryCall(function() return walk(
        motion,
        config,
        cursorPosition()
    ) end)
    vim.fn.winrestview(view)
    if ok then
        return result
    end
    if not isInterrupt(result) then
        error(result, 0)
    end
    discardTyped()
    return nil
end
return ____exports
