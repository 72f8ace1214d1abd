-- Generated from src/reflex/core/input/operator.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local __TS__StringIncludes = require("reflex.lualib").__TS__StringIncludes
local ____exports = {}
local keycodes = require("reflex.core.keys").keycodes
local ____mode = require("reflex.core.mode")
local currentMode = ____mode.currentMode
local isOperatorPending = ____mode.isOperatorPending
--- Naming the default register is not the same as naming none: `""d` also writes register 0.
local function registerKeys(register)
    local ____vim_o_0 = vim.o
    local clipboard = ____vim_o_0.clipboard
    local usual = __TS__StringIncludes(clipboard, "unnamedplus") and "+" or (__TS__StringIncludes(clipboard, "unnamed") and "*" or nil)
    return (register == usual or register == "\"") and "" or "\"" .. register
end
--- To be read before any wait, since a callback that runs `:normal` changes `v:count` and `v:operator`.
function ____exports.pendingOperator()
    local mode = currentMode()
    if not isOperatorPending(mode) then
        return nil
    end
    local ____vim_v_1 = vim.v
    local register = ____vim_v_1.register
    local count = ____vim_v_1.count
    local operator = ____vim_v_1.operator
    return {
        keys = (registerKeys(register) .. tostring(count > 0 and count or "")) .. operator,
        force = string.sub(mode, 3),
        window = vim.api.nvim_get_current_win(),
        buffer = vim.api.nvim_get_current_buf(),
        cursor = vim.api.nvim_win_get_cursor(0)
    }
end
--- What has become of the operator during a wait. Neovim keeps its start as a line and a column, and does not move
-- that with the text as it moves the cursor.
function ____exports.fateOf(____bindingPattern0)
    local cursor
    local buffer
    local window
    local force
    force = ____bindingPattern0.force
    window = ____bindingPattern0.window
    buffer = ____bindingPattern0.buffer
    cursor = ____bindingPattern0.cursor
    if vim.api.nvim_get_current_win() ~= window or vim.api.nvim_get_current_buf() ~= buffer then
        return "left"
    end
    return currentMode() == "no" .. force and vim.deep_equal(
        vim.api.nvim_win_get_cursor(0),
        cursor
    ) and "intact" or "stale"
end
--- Types one Normal-mode command. A dropped operator has gone back to the Insert or Terminal mode that it came from.
function ____exports.typeCommand(keys)
    local isNormal = string.sub(
        currentMode(),
        1,
        1
    ) == "n"
    vim.api.nvim_feedkeys(
        (isNormal and "" or keycodes("<C-\\><C-o>")) .. keys,
        "in",
        false
    )
end
return ____exports
