-- Generated from src/reflex/core/input/wait.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____errors = require("reflex.core.errors")
local despiteInterrupt = ____errors.despiteInterrupt
local isInterrupt = ____errors.isInterrupt
local tryCall = ____errors.tryCall
local unlessInterrupted = ____errors.unlessInterrupted
local withCleanUps = ____errors.withCleanUps
local ____keys = require("reflex.core.keys")
local COMMAND = ____keys.COMMAND
local dropInterruptKey = ____keys.dropInterruptKey
local ENTER = ____keys.ENTER
local isCancel = ____keys.isCancel
local takeKey = ____keys.takeKey
local ____enter_2Dprompt = require("reflex.core.message.enter-prompt")
local ANSWER = ____enter_2Dprompt.ANSWER
local answerEnterPrompts = ____enter_2Dprompt.answerEnterPrompts
local ____notify = require("reflex.core.message.notify")
local notify = ____notify.notify
local showFailure = ____notify.showFailure
local watchMessages = require("reflex.core.message.watch").watchMessages
local divertPaste = require("reflex.core.input.paste").divertPaste
--- Over three weeks. Any event wakes a wait, so it need not poll.
local LONGEST_WAIT_MS = 2 ^ 31 - 1
local TIMED_OUT, INTERRUPTED = -1, -2
local TIMEOUT = {kind = "timeout"}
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
--- The next key of the user's that is waiting.
local function nextKey(shortenMessages)
    do
        local key = takeKey()
        while key ~= nil do
            if key == COMMAND then
                runCommand()
            elseif key == ANSWER then
                drawSafely(function() return shortenMessages and shortenMessages(true) end)
            else
                return isCancel(key) and "cancel" or ({kind = "key", key = key})
            end
            key = takeKey()
        end
    end
    return nil
end
--- Lets callbacks run, with no prompt for their messages, until `poll` has an ending. It is asked after each of them.
local function runCallbacks(poll, timeoutMs, atEnd)
    answerEnterPrompts(atEnd)
    local shortenMessages = watchMessages(atEnd)
    local function tidyUp()
        return drawSafely(function() return shortenMessages(false) end)
    end
    local function tidyAndPoll()
        tidyUp()
        return poll(shortenMessages) or "waiting"
    end
    local ending = "waiting"
    local function hasEnded()
        ending = unlessInterrupted(tidyAndPoll) or "cancel"
        return ending ~= "waiting"
    end
    local ____, why = vim.wait(timeoutMs, hasEnded, LONGEST_WAIT_MS)
    if why == TIMED_OUT then
        hasEnded()
    end
    if why ~= INTERRUPTED and ending ~= "cancel" then
        return ending == "waiting" and TIMEOUT or ending
    end
    despiteInterrupt(tidyUp)
    return "cancel"
end
--- What ends the wait, if anything does. If not, the screen is brought up to date.
local function pollInput(waiting, shortenMessages)
    local ____waiting_2 = waiting
    local isOver = ____waiting_2.isOver
    local paste = ____waiting_2.paste
    local lines = ____waiting_2.lines
    local columns = ____waiting_2.columns
    local skipsRedraw = ____waiting_2.skipsRedraw
    if isOver and isOver() then
        return "cancel"
    end
    if paste.hasBegun then
        local ____temp_5
        if paste.text == nil then
            ____temp_5 = nil
        else
            ____temp_5 = {kind = "paste", text = paste.text}
        end
        return ____temp_5
    end
    if vim.o.lines ~= lines or vim.o.columns ~= columns then
        return {kind = "resize"}
    end
    local key = nextKey(shortenMessages)
    waiting.skipsRedraw = false
    if key ~= nil or skipsRedraw then
        return key
    end
    drawSafely(function() return vim.cmd("redraw") end)
    return nextKey(shortenMessages) or (isOver and isOver() and "cancel" or nil)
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
    local ____vim_o_8 = vim.o
    local lines = ____vim_o_8.lines
    local columns = ____vim_o_8.columns
    if show ~= nil then
        show()
    end
    return withCleanUps(function(atEnd)
        local waiting = {
            isOver = isOver,
            paste = divertPaste(atEnd),
            lines = lines,
            columns = columns,
            skipsRedraw = isDrawn
        }
        return runCallbacks(
            function(shortenMessages) return pollInput(waiting, shortenMessages) end,
            timeoutMs,
            atEnd
        )
    end)
end
--- Returns nil when the user cancels with `<Esc>` or `<C-c>`, or `isOver` does.
function ____exports.waitForInput(wait)
    if wait == nil then
        wait = {}
    end
    local ____opt_11 = wait.isOver
    local input = ____opt_11 and ____opt_11() and "cancel" or (nextKey() or unlessInterrupted(function() return block(wait) end))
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
    local function poll()
        return isDone() and TIMEOUT or nil
    end
    return isDone() or withCleanUps(function(atEnd) return runCallbacks(poll, timeoutMs, atEnd) end) ~= "cancel"
end
return ____exports
