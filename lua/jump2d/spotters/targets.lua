-- Generated from src/jump2d/spotters/targets.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____readers = require("reflex.core.config.readers")
local describeValue = ____readers.describeValue
local isTable = ____readers.isTable
local ____schema = require("reflex.core.config.schema")
local checkArgument = ____schema.checkArgument
local expectArgument = ____schema.expectArgument
local throwError = require("reflex.core.message.notify").throwError
local glyphStart = require("reflex.core.text.glyphs").glyphStart
local offer = require("jump2d.labels.offer").offer
local CLASSIC = require("jump2d.mode").CLASSIC
local ____spots = require("jump2d.screen.spots")
local isSeen = ____spots.isSeen
local rangeInPlay = ____spots.rangeInPlay
local visibleLines = require("jump2d.screen.viewport").visibleLines
local ____windows = require("jump2d.screen.windows")
local inWindow = ____windows.inWindow
local mayLeaveWindow = ____windows.mayLeaveWindow
local WHOLE = {
    type = "number",
    check = function(value)
        local ____temp_0
        if value % 1 == 0 then
            ____temp_0 = nil
        else
            ____temp_0 = "should be whole"
        end
        return ____temp_0
    end
}
local function readTarget(given, index, jump)
    local name = ("targets()[" .. tostring(index)) .. "]"
    expectArgument("jump2d", name, given, {type = "table"})
    local ____given_1 = given
    local win_id = ____given_1.win_id
    local line = ____given_1.line
    local column = ____given_1.column
    checkArgument("jump2d", name .. ".win_id", win_id, WHOLE)
    expectArgument("jump2d", name .. ".line", line, WHOLE)
    checkArgument("jump2d", name .. ".column", column, WHOLE)
    local window = (win_id == nil or win_id == 0) and jump.window or win_id
    local buf_id = vim.api.nvim_win_is_valid(window) and vim.api.nvim_win_get_buf(window) or 0
    return __TS__ObjectAssign({}, given, {win_id = window, buf_id = buf_id, line = line, column = column or 1})
end
--- The caller has named the window, so a menu counts too. With an `action`, the cursor need not be able to go there.
local function takesPart(window, jump)
    local ____jump_options_2 = jump.options
    local allowed_windows = ____jump_options_2.allowed_windows
    local window_filter = ____jump_options_2.window_filter
    local action = ____jump_options_2.action
    if not __TS__ArrayIncludes(
        vim.api.nvim_tabpage_list_wins(0),
        window
    ) or vim.api.nvim_win_get_config(window).hide then
        return false
    end
    local ____temp_3
    if window == jump.window then
        ____temp_3 = allowed_windows.current
    else
        ____temp_3 = allowed_windows.not_current and (action ~= nil or mayLeaveWindow(jump))
    end
    local isAllowed = ____temp_3
    return isAllowed and (not window_filter or window_filter(window) == true)
end
local function linesOf(window, jump)
    local lines = {}
    if not takesPart(window, jump) then
        return lines
    end
    inWindow(
        window,
        function()
            for ____, line in ipairs(visibleLines(jump)) do
                lines[line.number] = line
            end
        end
    )
    return lines
end
--- Those in view, in the order given. Of several in one cell, the first.
local function targetSpots(jump)
    local ____opt_4 = jump.options.targets
    local given = ____opt_4 and ____opt_4()
    if not isTable(given) then
        throwError(
            "jump2d",
            "`targets` should return a list, not " .. describeValue(given)
        )
    end
    local windows = {}
    local taken = {}
    local spots = {}
    for index, entry in ipairs(given) do
        do
            local __continue13
            repeat
                local target = readTarget(entry, index, jump)
                if not (windows[target.win_id] ~= nil) then
                    windows[target.win_id] = linesOf(target.win_id, jump)
                end
                local line = windows[target.win_id][target.line]
                if not line then
                    __continue13 = true
                    break
                end
                local at = line.foldEnd == nil and glyphStart(
                    line.text,
                    math.min(
                        target.column - line.offset,
                        math.max(#line.text, 1)
                    )
                ) or 1
                local from, to = rangeInPlay(jump, line)
                local cell = (((tostring(line.window) .. " ") .. tostring(line.number)) .. " ") .. tostring(at)
                inWindow(
                    line.window,
                    function()
                        if at >= from and at <= to and isSeen(line, at) and not (taken[cell] ~= nil) then
                            spots[#spots + 1] = {line = line, at = at, label = "", target = target}
                        end
                    end
                )
                taken[cell] = true
                __continue13 = true
            until true
            if not __continue13 then
                break
            end
        end
    end
    return spots
end
____exports.mode = {
    begin = function(jump) return offer(
        jump,
        function() return targetSpots(jump) end
    ) end,
    defaults = CLASSIC,
    hasSolidLabels = true
}
return ____exports
