-- Generated from src/reflex/core/message/enter-prompt.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local __TS__StringIncludes = require("reflex.lualib").__TS__StringIncludes
local ____exports = {}
local ____compat = require("reflex.core.compat")
local has = ____compat.has
local uv = ____compat.uv
local ____errors = require("reflex.core.errors")
local despiteInterrupt = ____errors.despiteInterrupt
local withCleanUps = ____errors.withCleanUps
local ____keys = require("reflex.core.keys")
local ENTER = ____keys.ENTER
local INTERRUPT = ____keys.INTERRUPT
local keycodes = ____keys.keycodes
local peek = ____keys.peek
local takeKey = ____keys.takeKey
--- No keyboard has this key. The prompt takes it for an answer, and then leaves it to be read.
local ANSWER_NAME = "<F37>"
____exports.ANSWER = keycodes(ANSWER_NAME)
local namespace = vim.api.nvim_create_namespace("reflex.enter_prompt")
--- From 0.13 the prompt is not `blocking`, and has to outlast a few sleeps before each answer. After `<C-c>` Neovim
-- throws keys away until none comes, so an answer at every turn would keep it there for good.
local LEAST_IDLE_TURNS = 3
local listener = {isSet = false}
--- No key is a harmless answer to "-- More --".
local function turnOffPager(atEnd)
    if not vim.o.more then
        return
    end
    atEnd(function() return despiteInterrupt(function() return vim.cmd("noautocmd set more") end) end)
    vim.cmd("noautocmd set nomore")
end
--- Before 0.12, Neovim holds scrolled messages back, and crashes or hangs if it is resized before it has drawn them.
local function turnOffThrottle(atEnd)
    if has.safeThrottle or __TS__StringIncludes(vim.o.redrawdebug, "nothrottle") then
        return
    end
    atEnd(function() return despiteInterrupt(function() return vim.cmd("noautocmd set redrawdebug-=nothrottle") end) end)
    vim.cmd("noautocmd set redrawdebug+=nothrottle")
end
--- For a message of our own. The answer is there before the question, which is therefore never drawn.
function ____exports.withoutEnterPrompt(echo)
    withCleanUps(function(atEnd)
        turnOffPager(atEnd)
        vim.api.nvim_feedkeys(____exports.ANSWER, "in", false)
        atEnd(takeKey)
        echo()
    end)
end
--- Not so under noice, or a GUI that shows messages, which sends an Enter of its own.
local function isDrawnByNeovim()
    local ____has_state_0
    if has.state then
        ____has_state_0 = vim.fn.state("s") ~= ""
    else
        ____has_state_0 = vim.o.cmdheight > 0
    end
    return ____has_state_0
end
--- A key that was typed just before the prompt answers it ahead of us. These are the ones that it does not put back.
local function putBackSwallowed(key, typed)
    if vim.api.nvim_get_mode().mode ~= "r" then
        return
    end
    local isUsersAnswer = key == " " or key == "\n" or key == ENTER and isDrawnByNeovim()
    if key == INTERRUPT or isUsersAnswer and typed ~= "" then
        vim.api.nvim_feedkeys(key, "int", false)
    end
end
--- For the messages of callbacks that run during a wait, which has to pass over the key `ANSWER`.
function ____exports.answerEnterPrompts(atEnd)
    local beforePoll, wakeUp = uv.new_prepare(), uv.new_timer()
    local isNested = listener.isSet
    atEnd(function()
        listener.isSet = isNested
        if not isNested then
            vim.on_key(nil, namespace)
        end
        beforePoll:close()
        wakeUp:close()
    end)
    local isAnswered, idleTurns = false, 0
    beforePoll:start(function()
        local ____vim_api_nvim_get_mode_result_1 = vim.api.nvim_get_mode()
        local mode = ____vim_api_nvim_get_mode_result_1.mode
        local blocking = ____vim_api_nvim_get_mode_result_1.blocking
        local isAsking = mode == "r" and (blocking or idleTurns >= LEAST_IDLE_TURNS)
        if mode ~= "r" then
            idleTurns = 0
        elseif not isAsking then
            wakeUp:start(
                1,
                0,
                function()
                    local ____idleTurns_2 = idleTurns
                    idleTurns = ____idleTurns_2 + 1
                    return ____idleTurns_2
                end
            )
        end
        if isAsking and not isAnswered then
            vim.api.nvim_input(ANSWER_NAME)
            idleTurns = 0
            wakeUp:start(
                0,
                0,
                function()
                    isAnswered = false
                    return isAnswered
                end
            )
        end
        isAnswered = isAsking
    end)
    listener.isSet = true
    vim.on_key(putBackSwallowed, namespace)
    turnOffPager(atEnd)
    turnOffThrottle(atEnd)
end
--- After an error, Neovim sleeps for a second before it draws over it. Only `assert_fails()` makes it forget that.
function ____exports.skipErrorPause()
    if not has.assertFails then
        return
    end
    local ____vim_v_3 = vim.v
    local errmsg = ____vim_v_3.errmsg
    vim.fn.assert_fails("silent! call reflex_no_such_function()")
    vim.v.errmsg = errmsg
end
--- ui2 has no prompt. It enlarges the Command line for a message that does not fit, and then takes Enter for its pager.
function ____exports.isUi2Enlarged()
    local loaded = _G.package.loaded
    local ____opt_4 = loaded["vim._core.ui2.messages"]
    return (____opt_4 and ____opt_4.cmd_on_key) ~= nil
end
--- Any key that counts as typed does it, but for Enter. One of ours would end up in a recording.
function ____exports.shrinkUi2()
    if not ____exports.isUi2Enlarged() or vim.fn.reg_recording() ~= "" then
        return
    end
    local next = peek()
    if next ~= nil and next ~= string.byte(ENTER) then
        return
    end
    vim.api.nvim_feedkeys(____exports.ANSWER, "int", false)
    takeKey()
end
--- Whether the latest message took more room than 'cmdheight' gives. Not so under noice, or a GUI that shows messages.
function ____exports.hasScrolled(text)
    if has.state then
        return vim.fn.state("s") ~= "" or ____exports.isUi2Enlarged()
    end
    return vim.o.cmdheight == 0 or __TS__StringIncludes(text, "\n") or vim.fn.strdisplaywidth(text) > vim.v.echospace
end
return ____exports
