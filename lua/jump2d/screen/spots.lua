-- Generated from src/jump2d/screen/spots.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____notify = require("reflex.notify")
local showInfo = ____notify.showInfo
local ____ask = require("jump2d.labels.ask")
local askForLabel = ____ask.askForLabel
local ____assign = require("jump2d.labels.assign")
local inLabelOrder = ____assign.inLabelOrder
local label = ____assign.label
local ____glyphs = require("reflex.text.glyphs")
local glyphStart = ____glyphs.glyphStart
local ____viewport = require("jump2d.screen.viewport")
local visibleLines = ____viewport.visibleLines
local ____windows = require("jump2d.screen.windows")
local inWindow = ____windows.inWindow
local offeredWindows = ____windows.offeredWindows
--- Calls `visit` for each line that the jump may use, with the line's window current.
function ____exports.forEachLine(jump, visit)
    local ____jump_options_allowed_lines_0 = jump.options.allowed_lines
    local cursor_before = ____jump_options_allowed_lines_0.cursor_before
    local cursor_at = ____jump_options_allowed_lines_0.cursor_at
    local cursor_after = ____jump_options_allowed_lines_0.cursor_after
    for ____, window in ipairs(offeredWindows(jump)) do
        inWindow(
            window,
            function()
                for ____, line in ipairs(visibleLines(jump.window)) do
                    --- The window's cursor.
                    local cursorLine = unpack(line.cursor, 1, 1)
                    local lastLine = line.foldEnd or line.number
                    local ____temp_2
                    if lastLine < cursorLine then
                        ____temp_2 = cursor_before
                    else
                        local ____temp_1
                        if line.number > cursorLine then
                            ____temp_1 = cursor_after
                        else
                            ____temp_1 = cursor_at
                        end
                        ____temp_2 = ____temp_1
                    end
                    if ____temp_2 then
                        visit(line)
                    end
                end
            end
        )
    end
end
function ____exports.isSeen(line, at)
    local ____temp_5 = at >= line.first and at <= line.last
    if ____temp_5 then
        local ____opt_3 = line.isHidden
        ____temp_5 = not (____opt_3 and ____opt_3(line.offset + at))
    end
    return ____temp_5
end
---
-- @public The spots that can be seen among those that `scan` finds, in reading order.
function ____exports.findSpots(jump, scan)
    local spots = {}
    local count = 0
    ____exports.forEachLine(
        jump,
        function(line)
            local ____line_6 = line
            local text = ____line_6.text
            local first = ____line_6.first
            local last = ____line_6.last
            local isAscii = ____line_6.isAscii
            local isHidden = ____line_6.isHidden
            local previous = 0
            for ____, position in ipairs(scan(line)) do
                local at = isAscii and position or glyphStart(text, position)
                local ____temp_8 = at ~= previous
                if ____temp_8 then
                    local ____isHidden_7
                    if isHidden then
                        ____isHidden_7 = ____exports.isSeen(line, at)
                    else
                        ____isHidden_7 = at >= first and at <= last
                    end
                    ____temp_8 = ____isHidden_7
                end
                if ____temp_8 then
                    local ____count_9 = count
                    count = ____count_9 + 1
                    spots[____count_9 + 1] = {line = line, at = at, label = ""}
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
    local ____options_allowed_lines_10 = options.allowed_lines
    local blank = ____options_allowed_lines_10.blank
    local fold = ____options_allowed_lines_10.fold
    return function(line)
        if line.foldEnd == nil and not line.isBlank then
            return scan(line)
        end
        local ____temp_11
        if line.foldEnd == nil then
            ____temp_11 = blank
        else
            ____temp_11 = fold
        end
        return ____temp_11 and ({line.first}) or ({})
    end
end
--- Ends a jump that has nowhere to go.
function ____exports.miss(____bindingPattern0, reason)
    if reason == nil then
        reason = "There is nothing to jump to."
    end
    local options
    options = ____bindingPattern0.options
    if not options.silent then
        showInfo("jump2d", reason)
    end
end
--- Takes a lone spot, and asks for a label among several.
function ____exports.offer(jump, scan)
    local ask
    ask = function(spots)
        local ordered = inLabelOrder(spots, jump)
        label(ordered, jump)
        return __TS__ObjectAssign(
            {},
            askForLabel(ordered),
            {askAgain = function() return ask(____exports.findSpots(jump, scan)) end}
        )
    end
    local spots = ____exports.findSpots(jump, scan)
    if #spots == 0 then
        ____exports.miss(jump)
    end
    local ____temp_12
    if #spots <= 1 then
        ____temp_12 = spots[1]
    else
        ____temp_12 = ask(spots)
    end
    return ____temp_12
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
