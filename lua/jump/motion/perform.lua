-- Generated from src/jump/motion/perform.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____mode = require("reflex.mode")
local currentMode = ____mode.currentMode
local isOperatorPending = ____mode.isOperatorPending
local isSpecialKey = require("reflex.input.keycodes").isSpecialKey
local ____latest = require("jump.search.latest")
local recall = ____latest.recall
local remember = ____latest.remember
local ____state = require("jump.state")
local recordCount = ____state.recordCount
local isRepeatable = ____state.isRepeatable
local state = ____state.state
local ____motion = require("jump.motion.motion")
local directionOf = ____motion.directionOf
local isRepeat = ____motion.isRepeat
local motionOf = ____motion.motionOf
local onwardMotion = ____motion.onwardMotion
local moveCursor = require("jump.motion.move").moveCursor
local ____operator = require("jump.motion.operator")
local isToggled = ____operator.isToggled
local moveForOperator = ____operator.moveForOperator
local askTarget = require("jump.view.prompt").askTarget
local noteJump = require("jump.jumping").noteJump
local function isInMacro()
    return vim.fn.reg_recording() ~= "" or vim.fn.reg_executing() ~= ""
end
--- The motion that `key` means now, which may take asking for a target.
function ____exports.decide(key, count, config, mode)
    local latest = recall()
    if isRepeat(key) then
        return latest and motionOf(key, latest, count, vim.o.cpoptions)
    end
    local ____directionOf_result_0 = directionOf(key)
    local backward = ____directionOf_result_0.backward
    local till = ____directionOf_result_0.till
    if latest and isRepeatable(state) and not isInMacro() and not isOperatorPending() then
        local again = {target = latest.target, backward = backward, till = till}
        if backward ~= latest.backward or till ~= latest.till then
            remember(again)
        end
        return onwardMotion(again, count)
    end
    local hasCount = vim.v.count > 0
    local target = askTarget(
        backward,
        till,
        count,
        config,
        mode
    )
    if target == nil or isSpecialKey(target) then
        return nil
    end
    remember({target = target, backward = backward, till = till})
    local motion = motionOf(key, {target = target, backward = backward, till = till}, count, vim.o.cpoptions)
    motion.takesLabel = config.labels ~= false and config.labels ~= "" and not hasCount
    return motion
end
--- Moves and tells listeners, in any mode. Whether the target was found.
function ____exports.perform(motion, config, isReplayed)
    recordCount(
        state,
        motion.count,
        currentMode()
    )
    local ____isOperatorPending_result_1
    if isOperatorPending() then
        ____isOperatorPending_result_1 = moveForOperator(
            motion,
            config,
            isToggled()
        )
    else
        ____isOperatorPending_result_1 = moveCursor(motion, config, not isReplayed)
    end
    local found = ____isOperatorPending_result_1
    if found then
        noteJump(
            motion,
            config,
            not isReplayed and not isInMacro()
        )
    end
    return found
end
return ____exports
