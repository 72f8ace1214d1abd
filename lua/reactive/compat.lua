-- Generated from src/reactive/compat.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local has = require("reflex.core.compat").has
local ____mode = require("reflex.core.mode")
local isOperatorPending = ____mode.isOperatorPending
local isVisual = ____mode.isVisual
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
--- Whether a script has set the option for this window, other than the one that set it for all.
function ____exports.wasSetLocally(window, name)
    local infoOf = vim.api.nvim_get_option_info2
    if infoOf == nil then
        local report = vim.api.nvim_win_call(
            window,
            function() return vim.fn.execute(("verbose setlocal " .. name) .. "?") end
        )
        return vim.api.nvim_get_option_info(name).last_set_sid == 0 and (string.find(report, "\t", nil, true) or 0) - 1 >= 0
    end
    local own, global = infoOf(name, {win = window}), infoOf(name, {scope = "global"})
    local isInherited = own.last_set_sid == global.last_set_sid and own.last_set_linenr == global.last_set_linenr
    return own.last_set_sid ~= 0 and not isInherited
end
--- Whether the screen stays as it is in this mode until someone asks for a redraw.
function ____exports.waitsWithoutRedraw(mode)
    return mode == "c" or mode == "cr" or not has.redrawWhileOperatorWaits and isOperatorPending(mode)
end
local keys = {answeredPrompt = false, endsOperator = false, takesCharacter = false}
--- Before 0.10, a visit to Normal mode is reported for each event while an operator waits, and for `v` after it.
function ____exports.isFalseModeChange(from, to)
    if has.exactModeChanges then
        return false
    end
    local isFalse = not keys.endsOperator and to == "n" and isOperatorPending(from)
    keys.endsOperator = false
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
--- Before 0.10, only keys tell of the end of an operator, and of `:` at a prompt.
function ____exports.noteKey(key, fullMode)
    if has.exactModeChanges and has.state then
        return
    end
    local forcesMotion = isVisual(key) and not keys.takesCharacter
    keys.takesCharacter = isOperatorPending(fullMode) and not keys.takesCharacter and (string.match(key, "^[fFtT'`]$")) ~= nil
    keys.endsOperator = not forcesMotion
    local mode = string.sub(fullMode, 1, 1)
    if mode == "r" then
        keys.answeredPrompt = key == ":"
    elseif mode ~= "c" and key ~= ":" then
        keys.answeredPrompt = false
    elseif key == "\r" or key == "" or key == "" then
        keys.answeredPrompt = false
    end
end
return ____exports
