-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____interrupt = require("reflex.interrupt")
local despiteInterrupt = ____interrupt.despiteInterrupt
local ____events = require("reflex.events")
local announce = ____events.announce
local announceEnd = ____events.announceEnd
local ____input = require("reflex.input")
local keycodes = ____input.keycodes
local readKey = ____input.readKey
local withReminder = ____input.withReminder
local view = require("jump2d.screen.view")
local session
local unfinished
function ____exports.currentJump()
    return session and session.jump
end
function ____exports.isStopped()
    local ____temp_4 = session and session.isStopped
    if ____temp_4 == nil then
        ____temp_4 = true
    end
    return ____temp_4
end
function ____exports.unfinishedJump()
    return unfinished
end
function ____exports.finish()
    if not unfinished then
        return
    end
    unfinished = nil
    announceEnd("Jump2dStop")
end
function ____exports.open(jump)
    ____exports.finish()
    unfinished = jump
    session = {jump = jump, isStopped = false, isReading = false}
    announce("Jump2dStart")
end
function ____exports.close()
    session = nil
    despiteInterrupt(view.clear)
end
function ____exports.stop()
    if not session or session.isStopped then
        return
    end
    session.isStopped = true
    despiteInterrupt(view.clear)
    if session.isReading then
        vim.api.nvim_feedkeys(
            keycodes("<Esc>"),
            "in",
            false
        )
    end
end
function ____exports.awaitInput(reminder, read)
    local waiting = session
    if not waiting or waiting.isStopped then
        return nil
    end
    waiting.isReading = true
    local ____withReminder_6 = withReminder
    local ____waiting_jump_options_silent_5
    if waiting.jump.options.silent then
        ____waiting_jump_options_silent_5 = nil
    else
        ____waiting_jump_options_silent_5 = reminder
    end
    local input = ____withReminder_6("jump2d", ____waiting_jump_options_silent_5, read)
    waiting.isReading = false
    local ____isStopped_result_7
    if ____exports.isStopped() then
        ____isStopped_result_7 = nil
    else
        ____isStopped_result_7 = input
    end
    return ____isStopped_result_7
end
function ____exports.converse(first, ____bindingPattern0)
    local options
    options = ____bindingPattern0.options
    local step = first
    while step and step.answer ~= nil and not ____exports.isStopped() do
        view.show(step, options)
        local key = ____exports.awaitInput(step.reminder, readKey)
        local ____temp_8
        if key == nil then
            ____temp_8 = nil
        else
            ____temp_8 = step.answer(key)
        end
        step = ____temp_8
    end
    return step and not (step.answer ~= nil) and not ____exports.isStopped() and step or nil
end
return ____exports
