-- Generated from src/reactive/compat.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____mode = require("reflex.mode")
local currentMode = ____mode.currentMode
local isOperatorPending = ____mode.isOperatorPending
local ____compat = require("reflex.compat")
local has = ____compat.has
--- Fires when Neovim has done what it was asked, or as near to that as there is.
____exports.IDLE_EVENT = has.safeState and "SafeState" or "CursorMoved"
function ____exports.getWindowOption(window, name, scope)
    if scope == nil then
        scope = "local"
    end
    if scope == "local" then
        if has.windowOptionApi then
            return vim.api.nvim_get_option_value(name, {win = window})
        end
        return vim.wo[window][name]
    end
    return vim.api.nvim_win_call(
        window,
        function() return vim.api.nvim_get_option_value(name, {scope = scope}) end
    )
end
function ____exports.setWindowOption(window, name, value, scope)
    if scope == nil then
        scope = "local"
    end
    if has.windowOptionApi and scope == "local" then
        vim.api.nvim_set_option_value(name, value, {scope = scope, win = window})
        return
    end
    vim.api.nvim_win_call(
        window,
        function()
            local ____vim_fn_winsaveview_result_0 = vim.fn.winsaveview()
            local curswant = ____vim_fn_winsaveview_result_0.curswant
            vim.api.nvim_set_option_value(name, value, {scope = scope})
            vim.fn.winrestview({curswant = curswant})
        end
    )
end
--- Whether the screen stays as it is in this mode until someone asks for a redraw.
function ____exports.waitsWithoutRedraw(mode)
    return mode == "c" or mode == "cr" or not has.redrawWhileOperatorWaits and isOperatorPending(mode)
end
local keys = {answeredPrompt = false, wasRead = false}
--- Before 0.10, each event that arrives while an operator waits shows as a visit to Normal mode.
function ____exports.isFalseModeChange(from, to)
    if has.exactModeChanges then
        return false
    end
    local isFalse = not keys.wasRead and to == "n" and isOperatorPending(from)
    keys.wasRead = false
    return isFalse
end
--- Whether messages have scrolled the screen, so that a redraw would wipe them.
function ____exports.showsMessages()
    if has.state then
        return vim.fn.state("s") ~= ""
    end
    return keys.answeredPrompt or (string.match(
        vim.fn.getcmdtype(),
        "[@>-]"
    )) ~= nil
end
--- Before 0.10, only keys tell of CTRL-C and of `:` at a prompt. Without `onInterrupt`, stops watching.
function ____exports.watchKeys(onInterrupt)
    if has.exactModeChanges and has.state then
        return
    end
    local function watch(key)
        keys.wasRead = true
        if key == "" then
            if onInterrupt ~= nil then
                onInterrupt()
            end
        end
        local mode = string.sub(
            currentMode(),
            1,
            1
        )
        if mode == "r" then
            keys.answeredPrompt = key == ":"
        elseif mode ~= "c" and key ~= ":" then
            keys.answeredPrompt = false
        elseif key == "\r" or key == "" or key == "" then
            keys.answeredPrompt = false
        end
    end
    local ____vim_on_key_4 = vim.on_key
    local ____temp_3
    if onInterrupt == nil then
        ____temp_3 = nil
    else
        ____temp_3 = watch
    end
    ____vim_on_key_4(
        ____temp_3,
        vim.api.nvim_create_namespace("reflex.reactive")
    )
end
return ____exports
