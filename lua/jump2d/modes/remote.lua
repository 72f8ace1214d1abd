-- Generated from src/ by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____mode = require("reflex.mode")
local currentMode = ____mode.currentMode
local isOperatorPending = ____mode.isOperatorPending
local ____input = require("reflex.input")
local keycodes = ____input.keycodes
local ____message = require("reflex.message")
local refuse = ____message.refuse
local ____round_2Dtrip = require("jump2d.round-trip")
local afterOperator = ____round_2Dtrip.afterOperator
local rememberView = ____round_2Dtrip.rememberView
local ____search = require("jump2d.modes.search")
local beginSearch = ____search.beginSearch
local operator = ""
local function registerKeys(register)
    local ____vim_o_0 = vim.o
    local clipboard = ____vim_o_0.clipboard
    local usual = __TS__StringIncludes(clipboard, "unnamedplus") and "+" or (__TS__StringIncludes(clipboard, "unnamed") and "*" or "\"")
    return register == usual and "" or "\"" .. register
end
local function begin(jump)
    if not isOperatorPending(jump.editorMode) then
        refuse("jump2d", "`remote` works only after an operator.")
    end
    local forcedKind = string.sub(jump.editorMode, 3)
    operator = ((registerKeys(vim.v.register) .. tostring(jump.count > 0 and jump.count or "")) .. vim.v.operator) .. forcedKind
    jump.count = 0
    jump.editorMode = "n"
    return beginSearch(jump)
end
local function land(____bindingPattern0, ____bindingPattern1)
    local column
    local line
    local win_id
    win_id = ____bindingPattern0.win_id
    line = ____bindingPattern0.line
    column = ____bindingPattern0.column
    local window
    window = ____bindingPattern1.window
    local previous = vim.fn.win_getid(vim.fn.winnr("#"))
    local restorers = {
        rememberView(win_id),
        rememberView(window)
    }
    local wasInserting = currentMode() == "i"
    if win_id ~= window then
        vim.api.nvim_set_current_win(win_id)
    end
    vim.api.nvim_win_set_cursor(win_id, {line, column - 1})
    afterOperator(
        wasInserting and vim.v.operator ~= "c" and "i" or "n",
        function()
            for ____, restore in ipairs(restorers) do
                restore()
            end
            if not vim.api.nvim_win_is_valid(window) or window == vim.api.nvim_get_current_win() then
                return
            end
            vim.api.nvim_set_current_win(window)
            if previous == win_id or not vim.api.nvim_win_is_valid(previous) then
                return
            end
            vim.cmd(((("noautocmd call win_gotoid(" .. tostring(previous)) .. ") | noautocmd call win_gotoid(") .. tostring(window)) .. ")")
        end
    )
    vim.api.nvim_feedkeys(
        (wasInserting and keycodes("<C-\\><C-o>") or "") .. operator,
        "in",
        false
    )
end
____exports.mode = {begin = begin, land = land, dropsOperator = true}
return ____exports
