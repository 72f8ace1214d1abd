-- Generated from src/extra/textobjects/regions.ts by `npm run build`. Do not edit.
local ____exports = {}
local find = require("reflex.core.text.pattern").find
local TAB = 9
local SPACE = 32
local function indentLength(text)
    return select(
        2,
        find(text, "^[ \t]*")
    ) or 0
end
local function isBlank(text)
    return indentLength(text) == #text
end
--- From `from` to the end of the text of line `last`, whose own line break stays outside.
local function throughLine(read, from, last)
    local length = #read(last)
    if last == from.line then
        return from.col > length and ({from = from}) or ({from = from, to = {line = last, col = length}})
    end
    return {
        from = from,
        to = length > 0 and ({line = last, col = length}) or ({
            line = last - 1,
            col = #read(last - 1) + 1
        })
    }
end
function ____exports.bufferRegion(read, lineCount, kind)
    local first = 1
    local last = lineCount
    if kind == "i" then
        while first <= last and isBlank(read(first)) do
            first = first + 1
        end
        if first > last then
            return {from = {line = 1, col = 1}}
        end
        while isBlank(read(last)) do
            last = last - 1
        end
    end
    return throughLine(read, {line = first, col = 1}, last)
end
function ____exports.linesRegion(read, first, last, kind)
    return throughLine(
        read,
        {
            line = first,
            col = kind == "i" and indentLength(read(first)) + 1 or 1
        },
        last
    )
end
--- Diagnostics trail edits, and servers overshoot, so the range is cut to the text that is there.
function ____exports.diagnosticRegion(read, lineCount, range)
    local line = range.lnum + 1
    if line < 1 or line > lineCount then
        return nil
    end
    local from = {
        line = line,
        col = math.min(
            math.max(range.col, 0),
            #read(line)
        ) + 1
    }
    local last = (range.end_lnum or range.lnum) + 1
    local endCol = range.end_col or range.col
    if last < line or last == line and endCol < from.col then
        return {from = from}
    end
    if last > lineCount then
        return throughLine(read, from, lineCount)
    end
    if endCol <= 0 then
        return throughLine(read, from, last - 1)
    end
    return endCol >= #read(last) and throughLine(read, from, last) or ({from = from, to = {line = last, col = endCol}})
end
--- In screen cells; nil for a blank line.
local function indentWidth(text, tabstop)
    local width = 0
    for position = 1, #text do
        local byte = string.byte(text, position)
        if byte == TAB then
            width = width + (tabstop - width % tabstop)
        elseif byte == SPACE then
            width = width + 1
        else
            return width
        end
    end
    return nil
end
--- Going from line `from` towards `limit`, the unindented line that closes the `count`th outermost scope.
function ____exports.outermostBorder(read, from, limit, count)
    local remaining = count
    local isInside = false
    for line = from, limit, limit < from and -1 or 1 do
        local width = indentWidth(
            read(line),
            1
        )
        if width == 0 and isInside then
            remaining = remaining - 1
        end
        if remaining == 0 then
            return line
        end
        if width ~= nil then
            isInside = width > 0
        end
    end
    return limit
end
--- Every indent scope between two lines, by its first line. It ends at the next line indented no more.
-- The start or the end of the buffer may stand for one of its two borders.
function ____exports.scopeRegions(read, first, last, tabstop, kind, lineCount)
    local open = {}
    local bottoms = {}
    local inset = kind == "i" and 1 or 0
    local regions = {}
    local firstText, previous = 0, 0
    for line = first, last do
        do
            local __continue28
            repeat
                local width = indentWidth(
                    read(line),
                    tabstop
                )
                if width == nil then
                    __continue28 = true
                    break
                end
                if previous == 0 then
                    firstText = line
                elseif first == 1 and width < open[1].width then
                    regions[#regions + 1] = ____exports.linesRegion(read, firstText, line - inset, kind)
                end
                do
                    local top = open[#open]
                    while top and top.width >= width do
                        if top.line ~= previous then
                            bottoms[top.line] = line - inset
                        end
                        table.remove(open)
                        top = open[#open]
                    end
                end
                open[#open + 1] = {line = line, width = width}
                previous = line
                __continue28 = true
            until true
            if not __continue28 then
                break
            end
        end
    end
    if last == lineCount then
        for ____, ____value in ipairs(open) do
            local line = ____value.line
            if line ~= previous then
                bottoms[line] = previous
            end
        end
    end
    for top = first, last do
        local bottom = bottoms[top]
        if bottom ~= nil then
            regions[#regions + 1] = ____exports.linesRegion(read, top + inset, bottom, kind)
        end
    end
    return regions
end
function ____exports.numberRegions(text, line, kind)
    local regions = {}
    local last = 0
    do
        while true do
            local first, lastDigit = find(text, kind == "a" and "%-?%d+" or "%d+", last + 1)
            if first == nil or lastDigit == nil then
                return regions
            end
            local ____temp_0
            if kind == "a" then
                ____temp_0 = select(
                    2,
                    find(text, "^%.%d+", lastDigit + 1)
                )
            else
                ____temp_0 = nil
            end
            last = ____temp_0 or lastDigit
            regions[#regions + 1] = {from = {line = line, col = first}, to = {line = line, col = last}}
        end
    end
end
return ____exports
