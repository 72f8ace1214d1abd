-- Generated from src/jump2d/run/landing.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local keycodes = require("reflex.core.keys").keycodes
local ____mode = require("reflex.core.mode")
local hasSelection = ____mode.hasSelection
local isOperatorPending = ____mode.isOperatorPending
local ____glyphs = require("reflex.core.text.glyphs")
local glyphEnd = ____glyphs.glyphEnd
local glyphStart = ____glyphs.glyphStart
local ____position = require("reflex.core.text.position")
local compare = ____position.compare
local cursorPosition = ____position.cursorPosition
local lineText = ____position.lineText
local previousCharacter = ____position.previousCharacter
--- The jump whose matches `<Plug>(jump2d-next)` goes through.
____exports.latestLanding = {}
function ____exports.addToJumplist()
    vim.cmd("normal! m'")
end
--- Where the option `land` puts the cursor for a match.
function ____exports.landingOf(spot, land, isBackward)
    local ____spot_0 = spot
    local buf_id = ____spot_0.buf_id
    local line = ____spot_0.line
    local column = ____spot_0.column
    local end_line = ____spot_0.end_line
    if end_line == nil then
        end_line = line
    end
    local end_column = ____spot_0.end_column
    if end_column == nil then
        end_column = column
    end
    if land == "start" then
        return {line = line, col = column}
    end
    if land == "till" and not isBackward then
        return previousCharacter({line = line, col = column}, buf_id)
    end
    local text = lineText(buf_id, end_line)
    local last = {
        line = end_line,
        col = glyphStart(text, end_column)
    }
    if land == "end" then
        return last
    end
    local after = glyphEnd(text, last.col)
    if after <= #text then
        return {line = end_line, col = after}
    end
    return end_line < vim.api.nvim_buf_line_count(buf_id) and ({line = end_line + 1, col = 1}) or last
end
function ____exports.isBehindCursor(____bindingPattern0)
    local column
    local line
    local win_id
    win_id = ____bindingPattern0.win_id
    line = ____bindingPattern0.line
    column = ____bindingPattern0.column
    return win_id == vim.api.nvim_get_current_win() and compare(
        {line = line, col = column},
        cursorPosition()
    ) < 0
end
--- Moves within the current window. A motion of ours is exclusive, so `inclusive` goes one character further.
function ____exports.placeCursor(to, inclusive, mode)
    local isExtended = inclusive and compare(
        to,
        cursorPosition()
    ) >= 0
    local text = isExtended and lineText(0, to.line) or ""
    local after = {
        line = to.line,
        col = glyphEnd(text, to.col)
    }
    local selects = isExtended and mode == "no" and after.col > #text and text ~= ""
    if selects then
        vim.cmd("normal! v")
    end
    local ____end = to
    if isExtended and mode == "nov" then
        ____end = previousCharacter(to)
    else
        local ____isExtended_2 = isExtended
        if ____isExtended_2 then
            local ____temp_1
            if selects or hasSelection(mode) then
                ____temp_1 = vim.o.selection == "exclusive"
            else
                ____temp_1 = mode == "no"
            end
            ____isExtended_2 = ____temp_1
        end
        if ____isExtended_2 then
            ____end = after
        end
    end
    vim.api.nvim_win_set_cursor(0, {____end.line, ____end.col - 1})
    if vim.fn.foldclosed(____end.line) ~= -1 and not isOperatorPending(mode) then
        vim.cmd("normal! zv")
    end
end
--- Each window has its own jumplist, and <C-o> should lead back in both. A jump that lands again is still one jump.
local function enterWindow(window, ____bindingPattern0)
    local hasLanded
    hasLanded = ____bindingPattern0.hasLanded
    if not hasLanded then
        ____exports.addToJumplist()
    end
    if window == vim.api.nvim_get_current_win() then
        return
    end
    vim.api.nvim_set_current_win(window)
    ____exports.addToJumplist()
end
--- The default landing.
function ____exports.moveTo(spot, jump)
    local ____jump_options_3 = jump.options
    local land = ____jump_options_3.land
    local inclusive = ____jump_options_3.inclusive
    local direction = ____jump_options_3.direction
    local ____exports_landingOf_7 = ____exports.landingOf
    local ____spot_5 = spot
    local ____land_6 = land
    local ____temp_4
    if jump.hasLanded and direction ~= "both" then
        ____temp_4 = direction == "backward"
    else
        ____temp_4 = ____exports.isBehindCursor(spot)
    end
    local to = ____exports_landingOf_7(____spot_5, ____land_6, ____temp_4)
    enterWindow(spot.win_id, jump)
    ____exports.placeCursor(to, inclusive, jump.editorMode)
end
--- Selects from the spot to its end. After an operator, that makes it a textobject.
function ____exports.selectRange(spot, jump)
    local ____spot_8 = spot
    local win_id = ____spot_8.win_id
    local line = ____spot_8.line
    local column = ____spot_8.column
    local end_line = ____spot_8.end_line
    if end_line == nil then
        end_line = line
    end
    local end_column = ____spot_8.end_column
    if end_column == nil then
        end_column = column
    end
    local ____jump_9 = jump
    local editorMode = ____jump_9.editorMode
    local forced = (editorMode == "noV" or editorMode == "no") and string.sub(editorMode, 3) or "v"
    if hasSelection() then
        vim.cmd("normal! " .. keycodes("<Esc>"))
    end
    if not isOperatorPending(editorMode) then
        enterWindow(win_id, jump)
    end
    vim.api.nvim_win_set_cursor(win_id, {line, column - 1})
    vim.cmd("normal! " .. forced)
    vim.api.nvim_win_set_cursor(win_id, {end_line, vim.o.selection == "exclusive" and end_column or end_column - 1})
end
--- Returns a function that comes back to this window, cursor and view, in Normal mode.
function ____exports.wayBack(jump)
    local window, view = vim.api.nvim_get_current_win(), vim.fn.winsaveview()
    return function()
        if hasSelection() then
            vim.cmd("normal! " .. keycodes("<Esc>"))
        end
        if jump.hasLanded and vim.fn.win_gotoid(window) == 1 then
            vim.fn.winrestview(view)
        end
    end
end
return ____exports
