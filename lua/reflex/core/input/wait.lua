-- Generated from src/reflex/core/input/wait.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____errors = require("reflex.core.errors")
local despiteInterrupt = ____errors.despiteInterrupt
local isInterrupt = ____errors.isInterrupt
local tryCall = ____errors.tryCall
local unlessInterrupted = ____errors.unlessInterrupted
local ____keys = require("reflex.core.keys")
local COMMAND = ____keys.COMMAND
local dropInterruptKey = ____keys.dropInterruptKey
local ENTER = ____keys.ENTER
local isCancel = ____keys.isCancel
local takeKey = ____keys.takeKey
local ____enter_2Dprompt = require("reflex.core.message.enter-prompt")
local ANSWER = ____enter_2Dprompt.ANSWER
local answeringEnterPrompts = ____enter_2Dprompt.answeringEnterPrompts
local withoutThrottle = ____enter_2Dprompt.withoutThrottle
local ____notify = require("reflex.core.message.notify")
local notify = ____notify.notify
local showFailure = ____notify.showFailure
local watchingMessages = require("reflex.core.message.watch").watchingMessages
local divertingPaste = require("reflex.core.input.paste").divertingPaste
--- Over three weeks. Any event wakes a wait, so it need not poll.
local LONGEST_WAIT_MS = 2 ^ 31 - 1
local INTERRUPTED = -2
--- A GUI or a plugin may send `<Cmd>…<CR>` at any time. Taken for a key, it would leave its text to run as commands.
local function runCommand()
    local command = ""
    do
        local key = takeKey()
        while key ~= nil and key ~= ENTER and not isCancel(key) do
            command = command .. key
            key = takeKey()
        end
    end
    local ok, problem = tryCall(function() return vim.cmd(command) end)
    if not ok then
        showFailure("reflex", problem)
    end
end
local function nextKey(onAnswer)
    do
        local key = takeKey()
        while key ~= nil do
            if key == COMMAND then
                runCommand()
            elseif key == ANSWER then
                if onAnswer ~= nil then
                    onAnswer()
                end
            else
                return isCancel(key) and "cancel" or ({kind = "key", key = key})
            end
            key = takeKey()
        end
    end
    return nil
end
--- A redraw runs other plugins' code, as for a status line, whose error must not end the wait.
local function drawSafely(draw)
    local ok, problem = tryCall(draw)
    if ok then
        return
    end
    if isInterrupt(problem) then
        error(problem, 0)
    end
    notify(problem, vim.log.levels.ERROR)
end
--- Lets callbacks run until `isDone`, with no prompt for their messages. `onAnswer` is for `nextKey`.
local function runCallbacks(isDone, timeoutMs)
    local function wait(shortenMessages)
        local function onAnswer()
            return drawSafely(function() return shortenMessages(true) end)
        end
        local function tidy()
            return drawSafely(function() return shortenMessages(false) end)
        end
        local latestCheck = {isInterrupted = false}
        local function isOver()
            local result = unlessInterrupted(function()
                tidy()
                return isDone(onAnswer)
            end)
            latestCheck.isInterrupted = result == nil
            return result ~= false
        end
        local isReached, why = vim.wait(timeoutMs, isOver, LONGEST_WAIT_MS)
        if not latestCheck.isInterrupted and why ~= INTERRUPTED then
            return isReached and "done" or "timeout"
        end
        despiteInterrupt(tidy)
        return "cancel"
    end
    return answeringEnterPrompts(function() return withoutThrottle(function() return watchingMessages(wait) end) end)
end
local function block(____bindingPattern0)
    local isDrawn
    local timeoutMs
    local isOver
    local show
    show = ____bindingPattern0.show
    isOver = ____bindingPattern0.isOver
    timeoutMs = ____bindingPattern0.timeoutMs
    if timeoutMs == nil then
        timeoutMs = LONGEST_WAIT_MS
    end
    isDrawn = ____bindingPattern0.isDrawn
    if isDrawn == nil then
        isDrawn = false
    end
    local ____vim_o_2 = vim.o
    local lines = ____vim_o_2.lines
    local columns = ____vim_o_2.columns
    local paste
    local input
    local function look(onAnswer)
        if isOver and isOver() then
            return "cancel"
        end
        if paste then
            return paste.isComplete and ({kind = "paste", text = paste.text}) or nil
        end
        if vim.o.lines ~= lines or vim.o.columns ~= columns then
            return {kind = "resize"}
        end
        local key, wasDrawn = nextKey(onAnswer), isDrawn
        isDrawn = false
        if key ~= nil or wasDrawn then
            return key
        end
        drawSafely(function() return vim.cmd("redraw") end)
        return nextKey(onAnswer) or (isOver and isOver() and "cancel" or nil)
    end
    if show ~= nil then
        show()
    end
    local ending = divertingPaste(
        function(part)
            paste = part
            return paste
        end,
        function() return runCallbacks(
            function(onAnswer)
                input = look(onAnswer)
                return input ~= nil
            end,
            timeoutMs
        ) end
    )
    return ending == "cancel" and ending or (input or ({kind = "timeout"}))
end
--- Returns nil when the user cancels with `<Esc>` or `<C-c>`, or `isOver` does.
function ____exports.waitForInput(wait)
    if wait == nil then
        wait = {}
    end
    local ____opt_9 = wait.isOver
    local input = ____opt_9 and ____opt_9() and "cancel" or (nextKey() or unlessInterrupted(function() return block(wait) end))
    if input ~= "cancel" and input ~= nil then
        return input
    end
    dropInterruptKey()
    return nil
end
--- For a key that is not text, such as a register's name. A paste is passed over.
function ____exports.waitForKey(wait)
    if wait == nil then
        wait = {}
    end
    do
        while true do
            local input = ____exports.waitForInput(wait)
            if not input or input.kind == "key" then
                return input and input.key
            end
        end
    end
end
--- Lets callbacks run, and reads no key, until `isDone` or for `timeoutMs` at most. False after `<C-c>`.
function ____exports.waitUntil(isDone, timeoutMs)
    return isDone() or runCallbacks(isDone, timeoutMs) ~= "cancel"
end
return ____exports
