-- Generated from src/jump2d/run/landing.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____mode = require("reflex.mode")
local currentMode = ____mode.currentMode
local isOperatorPending = ____mode.isOperatorPending
local ____pattern = require("reflex.text.pattern")
local contains = ____pattern.contains
local ____keycodes = require("reflex.input.keycodes")
local keycodes = ____keycodes.keycodes
--- In Visual or Select mode.
function ____exports.hasSelection(editorMode)
    if editorMode == nil then
        editorMode = currentMode()
    end
    return contains(editorMode, "^[vVsS]")
end
function ____exports.addToJumplist()
    vim.cmd("normal! m'")
end
--- The default landing.
function ____exports.moveTo(____bindingPattern0)
    local column
    local line
    local win_id
    win_id = ____bindingPattern0.win_id
    line = ____bindingPattern0.line
    column = ____bindingPattern0.column
    ____exports.addToJumplist()
    if win_id ~= vim.api.nvim_get_current_win() then
        vim.api.nvim_set_current_win(win_id)
        ____exports.addToJumplist()
    end
    vim.api.nvim_win_set_cursor(win_id, {line, column - 1})
    if vim.fn.foldclosed(line) ~= -1 and not isOperatorPending() then
        vim.cmd("normal! zv")
    end
end
--- Selects from the spot to its end. After an operator, that makes it a textobject.
function ____exports.selectRange(spot, editorMode)
    local ____spot_0 = spot
    local win_id = ____spot_0.win_id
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
    local forced = (editorMode == "noV" or editorMode == "no") and string.sub(editorMode, 3) or "v"
    if ____exports.hasSelection() then
        vim.cmd("normal! " .. keycodes("<Esc>"))
    end
    if not isOperatorPending(editorMode) then
        ____exports.addToJumplist()
    end
    vim.api.nvim_win_set_cursor(win_id, {line, column - 1})
    vim.cmd("normal! " .. forced)
    vim.api.nvim_win_set_cursor(win_id, {end_line, vim.o.selection == "exclusive" and end_column or end_column - 1})
end
return ____exports
