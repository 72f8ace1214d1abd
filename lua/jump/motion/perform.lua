-- Generated from src/jump/motion/perform.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local __TS__ObjectAssign = require("reflex.lualib").__TS__ObjectAssign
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
local ____jumping = require("jump.jumping")
local isLeft = ____jumping.isLeft
local noteJump = ____jumping.noteJump
local function isInMacro()
    return vim.fn.reg_recording() ~= "" or vim.fn.reg_executing() ~= ""
end
--- A macro must mean the same wherever it is replayed.
local function mayRepeat()
    return isRepeatable(state) and not isInMacro() and not isLeft()
end
--- Under `repeat_with = 'same'`, the keys of the latest jump's own motion stand for `;` and `,`.
function ____exports.meaningOf(key, config)
    if isRepeat(key) or config.repeat_with ~= "same" or not mayRepeat() then
        return key
    end
    local ____directionOf_result_0 = directionOf(key)
    local backward = ____directionOf_result_0.backward
    local till = ____directionOf_result_0.till
    local ____till_3 = till
    local ____opt_1 = recall()
    return ____till_3 ~= (____opt_1 and ____opt_1.till) and key or (backward and "," or ";")
end
--- The motion that `key` means now, which may take asking for a target.
function ____exports.decide(key, count, config, mode)
    local latest = recall()
    if isRepeat(key) then
        local overshoots = key == "," and config.repeat_with == "same" and not isOperatorPending()
        return latest and __TS__ObjectAssign(
            {},
            motionOf(key, latest, count, config),
            {overshoots = overshoots}
        )
    end
    local ____directionOf_result_4 = directionOf(key)
    local backward = ____directionOf_result_4.backward
    local till = ____directionOf_result_4.till
    if latest and config.repeat_with == "any" and mayRepeat() and not isOperatorPending() then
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
    local motion = motionOf(key, {target = target, backward = backward, till = till}, count, config)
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
    local ____isOperatorPending_result_5
    if isOperatorPending() then
        ____isOperatorPending_result_5 = moveForOperator(
            motion,
            config,
            isToggled()
        )
    else
        ____isOperatorPending_result_5 = moveCursor(motion, config, not isReplayed)
    end
    local found = ____isOperatorPending_result_5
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
