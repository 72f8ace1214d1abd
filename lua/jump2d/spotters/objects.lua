-- Generated from src/jump2d/spotters/objects.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local __TS__StringIncludes = require("reflex.lualib").__TS__StringIncludes
local ____exports = {}
local withCleanUps = require("reflex.core.errors").withCleanUps
local glyphEnd = require("reflex.core.text.glyphs").glyphEnd
local find = require("reflex.core.text.pattern").find
local compare = require("reflex.core.text.position").compare
local characters = require("reflex.core.text.utf8").characters
local ____spots = require("jump2d.screen.spots")
local findSpots = ____spots.findSpots
local firstSeen = ____spots.firstSeen
local isSeen = ____spots.isSeen
local visibleLines = require("jump2d.screen.viewport").visibleLines
local ____blocks = require("jump2d.spotters.blocks")
local bracketLookup = ____blocks.bracketLookup
local tagLookup = ____blocks.tagLookup
--- How many lines beyond the window the other end of a block may be.
local REACH = 5000
local function firstSeenWithin(line, from, to)
    do
        local at = math.max(from, line.first)
        while at <= math.min(to, line.last) do
            if isSeen(line, at) then
                return at
            end
            at = glyphEnd(line.text, at)
        end
    end
    return nil
end
--- Quotes pair up from the start of the line, and only the closing one can be escaped.
local function stringsOf(line, quote)
    local text, escapes = vim.fn.getline(line.number), vim.bo.quoteescape
    local positions = {}
    local open = find(text, quote, 1, true)
    while open ~= nil and open <= line.offset + line.last do
        local close = open + 1
        do
            while close <= #text do
                local character = string.sub(text, close, close)
                if __TS__StringIncludes(escapes, character) then
                    close = close + 1
                elseif character == quote then
                    break
                end
                close = close + 1
            end
        end
        if close > #text then
            break
        end
        local at = firstSeenWithin(line, open - line.offset, close - line.offset)
        if at ~= nil then
            positions[#positions + 1] = at
        end
        open = find(text, quote, close + 1, true)
    end
    return positions
end
local function strings(quote)
    return function(lines)
        local found = {}
        for ____, line in ipairs(lines) do
            if line.foldEnd == nil then
                found[line.number] = stringsOf(line, quote)
            end
        end
        return found
    end
end
local function paragraphs(lines)
    local found = {}
    local hasSpot = false
    for ____, line in ipairs(lines) do
        do
            local __continue20
            repeat
                if line.isBlank or vim.fn.prevnonblank(line.number - 1) ~= line.number - 1 then
                    hasSpot = false
                end
                if hasSpot or line.isBlank or not isSeen(
                    line,
                    firstSeen(line)
                ) then
                    __continue20 = true
                    break
                end
                found[line.number] = {firstSeen(line)}
                hasSpot = true
                __continue20 = true
            until true
            if not __continue20 then
                break
            end
        end
    end
    return found
end
--- A block's spot is on its opener, an anchored Lua pattern. If that is out of view, the block first shows where the
-- view resumes, or else after a block within it. The lookup does not have the first `above` lines.
local function blocksIn(lines, opener, lookUp, above)
    local found = {}
    local starts = {}
    --- A block may resume just after each of these. The last comes first in the text.
    local breaks = {{line = 0, col = 0}}
    local function isAfterBreak(here)
        return #breaks > 0 and compare(breaks[#breaks], here) < 0
    end
    local function visit(line, at)
        local here = {line = line.number - above, col = line.offset + at}
        local isOpener, mayResume = (find(line.text, opener, at)) ~= nil, isAfterBreak(here)
        local isBlank = (find(line.text, "^%s", at)) ~= nil
        if not isOpener and (not mayResume or isBlank and at > line.first) then
            return
        end
        if not isSeen(line, at) then
            if isOpener then
                breaks[#breaks + 1] = here
            end
            return
        end
        local block = lookUp(here)
        local isWithin = block ~= nil and compare(block.start, here) <= 0
        while isAfterBreak(here) and (isWithin or not isBlank) do
            table.remove(breaks)
        end
        if not isWithin then
            return
        end
        if mayResume then
            breaks[#breaks + 1] = block["end"]
        end
        local start = (tostring(block.start.line) .. " ") .. tostring(block.start.col)
        if not (starts[start] ~= nil) then
            local ____found_line_number_0 = found[line.number]
            ____found_line_number_0[#____found_line_number_0 + 1] = at
        end
        starts[start] = true
    end
    for ____, line in ipairs(lines) do
        local number = line.number
        local offset = line.offset
        local text = line.text
        local foldEnd = line.foldEnd
        found[number] = {}
        if offset > 0 or foldEnd ~= nil then
            breaks[#breaks + 1] = {line = number - above, col = 0}
        end
        if foldEnd == nil then
            do
                local at = 1
                while at <= #text do
                    visit(line, at)
                    at = glyphEnd(text, at)
                end
            end
        end
    end
    return found
end
local function blocks(opener, lookupFor)
    return function(lines)
        local above, last = math.max(lines[1].number - 1 - REACH, 0), lines[#lines]
        local text = vim.api.nvim_buf_get_lines(0, above, (last.foldEnd or last.number) + REACH, false)
        return withCleanUps(function(atEnd) return blocksIn(
            lines,
            opener,
            lookupFor(text, atEnd),
            above
        ) end)
    end
end
local FINDERS = {
    p = paragraphs,
    t = blocks("^<[^%s/!>]", tagLookup)
}
for ____, quote in ipairs({"\"", "'", "`"}) do
    FINDERS[quote] = strings(quote)
end
for ____, names in ipairs({"()b", "[]", "{}B", "<>"}) do
    local bracket = string.sub(names, 1, 1)
    local finder = blocks(
        "^%" .. bracket,
        function(text, atEnd) return bracketLookup(text, bracket, atEnd) end
    )
    for ____, name in ipairs(characters(names)) do
        FINDERS[name] = finder
    end
end
--- For the key after `i` or `a`; nil if its objects get no labels.
function ____exports.objectFinder(name)
    return FINDERS[name]
end
function ____exports.objectSpots(jump, finder)
    local byWindow = {}
    return findSpots(
        jump,
        function(____bindingPattern0)
            local number
            local window
            window = ____bindingPattern0.window
            number = ____bindingPattern0.number
            local ____byWindow_1, ____window_2 = byWindow, window
            if ____byWindow_1[____window_2] == nil then
                ____byWindow_1[____window_2] = finder(visibleLines(jump))
            end
            return byWindow[window][number] or ({})
        end
    )
end
return ____exports
