-- Generated from src/ by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local jumpFor
local ____interrupt = require("reflex.interrupt")
local unlessInterrupted = ____interrupt.unlessInterrupted
local ____mode = require("reflex.mode")
local currentMode = ____mode.currentMode
local isOperatorPending = ____mode.isOperatorPending
local ____motion = require("reflex.motion")
local dropOperator = ____motion.dropOperator
local FAILING_MOTION = ____motion.FAILING_MOTION
local failMotion = ____motion.failMotion
local ____input = require("reflex.input")
local keycodes = ____input.keycodes
local ____overrides = require("reflex.overrides")
local isDisabled = ____overrides.isDisabled
local ____latest = require("jump.latest")
local recall = ____latest.recall
local rememberCount = ____latest.rememberCount
local whileShowing = ____latest.whileShowing
local ____motion = require("jump.motion")
local directionOf = ____motion.directionOf
local isRepeat = ____motion.isRepeat
local motionOf = ____motion.motionOf
local ____operator = require("jump.operator")
local builtinKeys = ____operator.builtinKeys
local isToggled = ____operator.isToggled
local moveForOperator = ____operator.moveForOperator
local operatorDestination = ____operator.operatorDestination
local operatorKeys = ____operator.operatorKeys
local ____perform = require("jump.perform")
local decide = ____perform.decide
local perform = ____perform.perform
local ____session = require("jump.session")
local noteJump = ____session.noteJump
local stop = ____session.stop
local stopIfLeft = ____session.stopIfLeft
local ____settings = require("jump.settings")
local currentConfig = ____settings.currentConfig
function jumpFor(key)
    local config = currentConfig()
    local count = vim.v.count1
    local isReplayed = vim.fn.reg_executing() ~= ""
    stopIfLeft()
    local motion = decide(key, count, config)
    if motion == "cancelled" then
        return
    end
    if motion == "failed" or not perform(motion, config, isReplayed) then
        failMotion()
    end
end
local function pressAfterOperator(key)
    local config = currentConfig()
    stop()
    local motion = decide(key, vim.v.count1, config)
    if motion == "cancelled" then
        return keycodes("<Esc>")
    end
    if motion == "failed" then
        return FAILING_MOTION
    end
    rememberCount(motion.count)
    local destination = operatorDestination(motion, config)
    if not destination then
        return FAILING_MOTION
    end
    local builtin = builtinKeys(key, motion, config, destination)
    if builtin == nil then
        return operatorKeys(key, motion)
    end
    noteJump(motion, config, false)
    return builtin
end
function ____exports.press(key)
    if isDisabled("jump") then
        return key
    end
    if isOperatorPending() then
        return unlessInterrupted(function() return pressAfterOperator(key) end) or FAILING_MOTION
    end
    return keycodes(("<Cmd>lua require'jump.keys'.run('" .. key) .. "')<CR>")
end
function ____exports.run(key)
    unlessInterrupted(function() return jumpFor(key) end)
end
function ____exports.operate(key, wasToggled, targetBytes)
    stop()
    local config = currentConfig()
    local ____isRepeat_result_0
    if isRepeat(key) then
        ____isRepeat_result_0 = recall()
    else
        ____isRepeat_result_0 = __TS__ObjectAssign(
            {target = string.char(unpack(targetBytes))},
            directionOf(key)
        )
    end
    local search = ____isRepeat_result_0
    local motion = search and motionOf(key, search, vim.v.count1, vim.o.cpoptions)
    if not motion or not unlessInterrupted(function() return moveForOperator(motion, config, wasToggled) end) then
        dropOperator()
        return false
    end
    local target = motion.target
    local backward = motion.backward
    local till = motion.till
    local count = motion.count
    local mode = isToggled() and not wasToggled and "no" or currentMode()
    whileShowing(
        {
            target = target,
            backward = backward,
            till = till,
            n_times = count,
            mode = mode
        },
        function() return noteJump(motion, config, false) end
    )
    return true
end
return ____exports
