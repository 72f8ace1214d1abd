-- Generated from src/jump2d/screen/spots.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local __TS__ObjectAssign = require("reflex.lualib").__TS__ObjectAssign
local ____exports = {}
local ____glyphs = require("reflex.core.text.glyphs")
local glyphEnd = ____glyphs.glyphEnd
local glyphStart = ____glyphs.glyphStart
local visibleLines = require("jump2d.screen.viewport").visibleLines
local ____windows = require("jump2d.screen.windows")
local inWindow = ____windows.inWindow
local offeredWindows = ____windows.offeredWindows
--- The first and the last position of the line on the side of the cursor that `direction` names.
function ____exports.rangeInPlay(____bindingPattern0, line)
    local window
    local direction
    direction = ____bindingPattern0.options.direction
    window = ____bindingPattern0.window
    local ____line_0 = line
    local first = ____line_0.first
    local last = ____line_0.last
    local number = ____line_0.number
    local cursor = ____line_0.cursor
    local foldEnd = ____line_0.foldEnd
    if direction == "both" or line.window ~= window then
        return first, last
    end
    local isForward = direction == "forward"
    if number > cursor[1] or (foldEnd or number) < cursor[1] then
        return first, number > cursor[1] == isForward and last or 0
    end
    if foldEnd ~= nil then
        return first, 0
    end
    local at = cursor[2] + 1 - line.offset
    if isForward then
        return math.max(
            first,
            at < 1 and 1 or glyphEnd(line.text, at)
        ), last
    end
    return first, math.min(last, at - 1)
end
--- Calls `visit` for each line that the jump may use, and its range in play, with the line's window current.
function ____exports.forEachLine(jump, visit)
    local ____jump_options_allowed_lines_1 = jump.options.allowed_lines
    local cursor_before = ____jump_options_allowed_lines_1.cursor_before
    local cursor_at = ____jump_options_allowed_lines_1.cursor_at
    local cursor_after = ____jump_options_allowed_lines_1.cursor_after
    for ____, window in ipairs(offeredWindows(jump)) do
        inWindow(
            window,
            function()
                for ____, line in ipairs(visibleLines(jump)) do
                    --- The window's cursor.
                    local cursorLine = unpack(line.cursor, 1, 1)
                    local lastLine = line.foldEnd or line.number
                    local ____temp_3
                    if lastLine < cursorLine then
                        ____temp_3 = cursor_before
                    else
                        local ____temp_2
                        if line.number > cursorLine then
                            ____temp_2 = cursor_after
                        else
                            ____temp_2 = cursor_at
                        end
                        ____temp_3 = ____temp_2
                    end
                    local isAllowed = ____temp_3
                    local from, to = ____exports.rangeInPlay(jump, line)
                    if isAllowed and from <= to then
                        visit(line, from, to)
                    end
                end
            end
        )
    end
end
function ____exports.isSeen(line, at)
    local ____temp_6 = at >= line.first and at <= line.last
    if ____temp_6 then
        local ____opt_4 = line.isHidden
        ____temp_6 = not (____opt_4 and ____opt_4(line.offset + at))
    end
    return ____temp_6
end
--- The first position of the line that can be seen, or else its last.
function ____exports.firstSeen(line)
    local at = line.first
    while at < line.last and not ____exports.isSeen(line, at) do
        at = glyphEnd(line.text, at)
    end
    return at
end
--- The spots that can be seen among those that `scan` finds, a line at a time.
function ____exports.findSpots(jump, scan)
    local spots = {}
    local count = 0
    ____exports.forEachLine(
        jump,
        function(line, from, to)
            local ____line_7 = line
            local text = ____line_7.text
            local isAscii = ____line_7.isAscii
            local isHidden = ____line_7.isHidden
            local offset = ____line_7.offset
            local previous = 0
            for ____, position in ipairs(scan(line)) do
                local at = isAscii and position or glyphStart(text, position)
                if at ~= previous and at >= from and at <= to and not (isHidden and isHidden(offset + at)) then
                    local ____count_10 = count
                    count = ____count_10 + 1
                    spots[____count_10 + 1] = {line = line, at = at, label = ""}
                end
                previous = at
            end
        end
    )
    return spots
end
--- Blank lines and closed folds get one spot each, if they are allowed, and `scan` gets the other lines.
function ____exports.withBlanksAndFolds(____bindingPattern0, scan)
    local options
    options = ____bindingPattern0.options
    local ____options_allowed_lines_11 = options.allowed_lines
    local blank = ____options_allowed_lines_11.blank
    local fold = ____options_allowed_lines_11.fold
    return function(line)
        if line.foldEnd == nil and not line.isBlank then
            return scan(line)
        end
        local ____temp_12
        if line.foldEnd == nil then
            ____temp_12 = blank
        else
            ____temp_12 = fold
        end
        return ____temp_12 and ({line.first}) or ({})
    end
end
function ____exports.destination(____bindingPattern0)
    local target
    local after
    local at
    local line
    line = ____bindingPattern0.line
    at = ____bindingPattern0.at
    after = ____bindingPattern0.after
    target = ____bindingPattern0.target
    if target then
        return target
    end
    local column = line.offset + at
    local spot = {win_id = line.window, buf_id = line.buffer, line = line.number, column = column}
    if after == nil then
        return spot
    end
    return __TS__ObjectAssign(
        {},
        spot,
        {
            end_line = line.number,
            end_column = math.max(line.offset + after - 1, column)
        }
    )
end
return ____exports
