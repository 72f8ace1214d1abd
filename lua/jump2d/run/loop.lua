-- Generated from src/jump2d/run/loop.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local despiteInterrupt = require("reflex.core.errors").despiteInterrupt
local withPrompt = require("reflex.core.input.prompt").withPrompt
local waitForInput = require("reflex.core.input.wait").waitForInput
local ____events = require("reflex.core.message.events")
local announce = ____events.announce
local announceEnd = ____events.announceEnd
local view = require("jump2d.paint.view")
local state = {}
function ____exports.currentJump()
    local ____opt_0 = state.asking
    return ____opt_0 and ____opt_0.jump
end
function ____exports.isStopped()
    local ____opt_2 = state.asking
    local ____temp_4 = ____opt_2 and ____opt_2.isStopped
    if ____temp_4 == nil then
        ____temp_4 = true
    end
    return ____temp_4
end
--- The jump whose `Jump2dStop` is still due.
function ____exports.unfinishedJump()
    return state.unfinished
end
function ____exports.finish()
    if not state.unfinished then
        return
    end
    state.unfinished = nil
    announceEnd("Jump2dStop")
end
--- For a question that follows the landing.
function ____exports.reopen(jump)
    state.asking = {jump = jump, isStopped = false}
end
function ____exports.open(jump)
    ____exports.finish()
    state.unfinished = jump
    ____exports.reopen(jump)
    announce("Jump2dStart")
end
--- Ends the questions. `finish` follows, after the landing if there is one.
function ____exports.close()
    state.asking = nil
    despiteInterrupt(view.clear)
end
function ____exports.stop()
    if not state.asking or state.asking.isStopped then
        return
    end
    state.asking.isStopped = true
    despiteInterrupt(view.clear)
end
local function show(question, jump, prompt)
    if jump.options.silent then
        prompt.show(nil)
    elseif question.reminder == nil then
        prompt.show(question.prompt)
    else
        prompt.remind("(jump2d) " .. question.reminder)
    end
    view.show(question, jump)
end
--- Asks until a spot is chosen or the jump is cancelled.
function ____exports.runLoop(first, jump)
    return withPrompt(function(prompt)
        local step = first
        while step and step.answer ~= nil do
            local question = step
            local input = waitForInput({
                show = function() return show(question, jump, prompt) end,
                isOver = ____exports.isStopped
            })
            if not input then
                if not ____exports.isStopped() then
                    local ____opt_5 = jump.onCancel
                    if ____opt_5 ~= nil then
                        ____opt_5()
                    end
                end
                return nil
            end
            local ____temp_9
            if input.kind == "key" or input.kind == "paste" then
                ____temp_9 = question.answer(input)
            else
                local ____opt_7 = question.askAgain
                ____temp_9 = ____opt_7 and ____opt_7() or question
            end
            step = ____temp_9
        end
        local ____isStopped_result_10
        if ____exports.isStopped() then
            ____isStopped_result_10 = nil
        else
            ____isStopped_result_10 = step
        end
        return ____isStopped_result_10
    end)
end
return ____exports
