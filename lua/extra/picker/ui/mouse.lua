-- Generated from src/extra/picker/ui/mouse.ts by `npm run build`. Do not edit.
local ____exports = {}
local keycodes = require("reflex.core.keys").keycodes
local matchCount = require("extra.picker.match.catalogue").matchCount
local choose = require("extra.picker.ui.commands").choose
local moveTo = require("extra.picker.ui.state").moveTo
local scrollWindow = require("extra.picker.ui.windows").scrollWindow
local WHEEL_ROWS = 3
--- The row of the window that the mouse is on, from 0. `margin` cells around it count as the window's.
local function rowIn(window, margin)
    if margin == nil then
        margin = 0
    end
    if window == nil then
        return nil
    end
    local ____vim_fn_getmousepos_result_0 = vim.fn.getmousepos()
    local screenrow = ____vim_fn_getmousepos_result_0.screenrow
    local screencol = ____vim_fn_getmousepos_result_0.screencol
    local top, left = unpack(
        vim.api.nvim_win_get_position(window),
        1,
        2
    )
    local row, col = screenrow - 1 - top, screencol - 1 - left
    local isInside = math.min(row, col) >= 0 and row < vim.api.nvim_win_get_height(window) + margin and col < vim.api.nvim_win_get_width(window) + margin
    return isInside and row or nil
end
local function clickedRank(____bindingPattern0)
    local windows
    local state
    state = ____bindingPattern0.state
    windows = ____bindingPattern0.windows
    local ____temp_1
    if state.view == "list" then
        ____temp_1 = rowIn(windows.body)
    else
        ____temp_1 = nil
    end
    local row = ____temp_1
    return row ~= nil and state.top + row < matchCount(state.catalogue) and state.top + row or nil
end
local function click(context)
    local rank = clickedRank(context)
    if rank ~= nil then
        moveTo(context.state, rank)
    end
    return rowIn(context.windows.frame, 2) == nil and ({}) or nil
end
local function doubleClick(context)
    local ____temp_2
    if clickedRank(context) == context.state.current then
        ____temp_2 = choose(context)
    else
        ____temp_2 = click(context)
    end
    return ____temp_2
end
local function wheel(rows)
    return function(____bindingPattern0)
        local windows
        local state
        state = ____bindingPattern0.state
        windows = ____bindingPattern0.windows
        if state.view ~= "list" then
            scrollWindow(windows.body, rows)
        elseif rowIn(windows.side) ~= nil then
            scrollWindow(windows.side, rows)
        else
            moveTo(
                state,
                math.max(
                    0,
                    math.min(
                        state.current + rows,
                        matchCount(state.catalogue) - 1
                    )
                )
            )
        end
    end
end
--- By the bytes that Neovim reads.
____exports.mouseActions = {
    [keycodes("<LeftMouse>")] = click,
    [keycodes("<2-LeftMouse>")] = doubleClick,
    [keycodes("<ScrollWheelDown>")] = wheel(WHEEL_ROWS),
    [keycodes("<ScrollWheelUp>")] = wheel(-WHEEL_ROWS)
}
return ____exports
