-- Generated from src/jump/keys.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local __TS__ObjectAssign = require("reflex.lualib").__TS__ObjectAssign
local ____exports = {}
local isDisabled = require("reflex.core.config.settings").isDisabled
local checkArgument = require("reflex.core.config.schema").checkArgument
local ____motion = require("reflex.core.input.motion")
local motionKeys = ____motion.motionKeys
local runMotion = ____motion.runMotion
local typeCommand = require("reflex.core.input.operator").typeCommand
local ____keys = require("reflex.core.keys")
local COMMAND = ____keys.COMMAND
local ENTER = ____keys.ENTER
local showInfo = require("reflex.core.message.notify").showInfo
local ____mode = require("reflex.core.mode")
local currentMode = ____mode.currentMode
local isOperatorPending = ____mode.isOperatorPending
local cursorPosition = require("reflex.core.text.position").cursorPosition
local currentConfig = require("jump.config").currentConfig
local ____jumping = require("jump.jumping")
local expectOwnKey = ____jumping.expectOwnKey
local noteJump = ____jumping.noteJump
local stop = ____jumping.stop
local stopIfLeft = ____jumping.stopIfLeft
local ____motion = require("jump.motion")
local decide = ____motion.decide
local directionOf = ____motion.directionOf
local isInMacro = ____motion.isInMacro
local isRepeat = ____motion.isRepeat
local keyOf = ____motion.keyOf
local meaningOf = ____motion.meaningOf
local motionOf = ____motion.motionOf
local recall = ____motion.recall
local remember = ____motion.remember
local ____move = require("jump.move")
local builtinKeys = ____move.builtinKeys
local isToggled = ____move.isToggled
local moveCursor = ____move.moveCursor
local moveForOperator = ____move.moveForOperator
local onwardMotion = require("jump.search").onwardMotion
local ____state = require("jump.state")
local recordCount = ____state.recordCount
local state = ____state.state
local whileShowing = ____state.whileShowing
local TARGET = {
    type = "string",
    check = function(text) return text == "" and "should not be empty" or nil end
}
--- Moves and tells listeners, in any mode. Whether the target was found.
local function perform(motion, config, isReplayed)
    recordCount(
        state,
        motion.count,
        currentMode()
    )
    local ____isOperatorPending_result_0
    if isOperatorPending() then
        ____isOperatorPending_result_0 = moveForOperator(
            motion,
            config,
            isToggled()
        )
    else
        ____isOperatorPending_result_0 = moveCursor(motion, config, not isReplayed)
    end
    local found = ____isOperatorPending_result_0
    if found then
        noteJump(
            motion,
            config,
            not isReplayed and not isInMacro()
        )
    end
    return found
end
--- `mode` is the user's, without the `v` that we may have added.
local function operate(motion, mode)
    local config = currentConfig()
    if not moveForOperator(motion, config, mode == "nov") then
        return false
    end
    local ____motion_1 = motion
    local target = ____motion_1.target
    local backward = ____motion_1.backward
    local till = ____motion_1.till
    local count = ____motion_1.count
    whileShowing(
        state,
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
--- The keys that make the pending operator act as far as the jump leads, now and under `.`.
local function operatorKeys(key)
    local mode = currentMode()
    local ____isRepeat_result_4
    if isRepeat(key) then
        local ____opt_2 = recall()
        ____isRepeat_result_4 = (____opt_2 and ____opt_2.backward) == true ~= (key == ",")
    else
        ____isRepeat_result_4 = directionOf(key).backward
    end
    local backward = ____isRepeat_result_4
    local first
    local function choose(isRepeated)
        local ____vim_v_5 = vim.v
        local count = ____vim_v_5.count
        local count1 = ____vim_v_5.count1
        local isReplayed = vim.fn.reg_executing() ~= ""
        stop()
        local config = currentConfig()
        if isRepeated then
            local ____isRepeat_result_6
            if isRepeat(key) then
                ____isRepeat_result_6 = recall()
            else
                ____isRepeat_result_6 = first
            end
            local search = ____isRepeat_result_6
            local again = search and motionOf(key, search, count == 0 and (first and first.takesLabel) and first.count or count1, config)
            if again and config.repeat_with == "same" then
                again.skipsAdjacent = true
            end
            return again
        end
        first = decide(key, count1, config, mode)
        if first and first.takesLabel then
            local chosen = isReplayed and require("jump.labels").replayedCount(config) or require("jump.labels").askForCount(
                first,
                config,
                cursorPosition(),
                1
            )
            local ____temp_11
            if chosen == nil then
                ____temp_11 = nil
            else
                ____temp_11 = __TS__ObjectAssign({}, first, {count = chosen})
            end
            first = ____temp_11
        end
        if first then
            recordCount(state, first.count, mode)
        end
        return first
    end
    local function move(motion, operator)
        local ____temp_12
        if motion == first then
            ____temp_12 = builtinKeys(
                key,
                motion,
                currentConfig(),
                mode
            )
        else
            ____temp_12 = nil
        end
        local builtin = ____temp_12
        if builtin == nil or not operator then
            return operate(motion, mode)
        end
        return function()
            typeCommand(((operator.keys .. string.sub(mode, 3)) .. (motion.takesLabel and tostring(motion.count) or "")) .. builtin)
            noteJump(
                motion,
                currentConfig(),
                false
            )
        end
    end
    return (not backward and mode == "no" and "v" or "") .. motionKeys({module = "jump", choose = choose, move = move})
end
--- The keys to type for `key`, in an <expr> mapping.
function ____exports.press(key)
    if isDisabled("jump") then
        return key
    end
    expectOwnKey()
    if isOperatorPending() then
        return operatorKeys(state.jumping and meaningOf(
            key,
            currentConfig()
        ) or key)
    end
    return (((COMMAND .. "lua require'jump.keys'.run('") .. key) .. "')") .. ENTER
end
---
-- @public Called by the keys of `press`.
function ____exports.run(key)
    local config = currentConfig()
    local ____vim_v_13 = vim.v
    local count1 = ____vim_v_13.count1
    local isReplayed = vim.fn.reg_executing() ~= ""
    local function choose()
        stopIfLeft()
        return decide(
            meaningOf(key, config),
            count1,
            config,
            currentMode()
        )
    end
    local function move(motion)
        if motion.takesLabel and isReplayed then
            motion.count = require("jump.labels").replayedCount(config)
        end
        local isAsked = motion.takesLabel == true and not isReplayed and (string.match(
            currentMode(),
            "^n[io]"
        )) == nil
        local origin = cursorPosition()
        if not perform(motion, config, isReplayed) then
            return false
        end
        local ____isAsked_14
        if isAsked then
            ____isAsked_14 = require("jump.labels").askForCount(motion, config, origin, 2)
        else
            ____isAsked_14 = 1
        end
        local count = ____isAsked_14
        if count == nil then
            stop()
        end
        if count == nil or count == 1 then
            return true
        end
        vim.fn.cursor(origin.line, origin.col)
        return perform(
            __TS__ObjectAssign({}, motion, {count = count}),
            config,
            false
        )
    end
    runMotion({module = "jump", choose = choose, move = move})
end
local COUNT = {
    type = "number",
    check = function(count)
        local ____temp_15
        if count >= 1 and count % 1 == 0 then
            ____temp_15 = nil
        else
            ____temp_15 = "should be a whole number from 1"
        end
        return ____temp_15
    end
}
local function flag(name, value)
    checkArgument("jump", name, value, {type = "boolean"})
    local ____value_16 = value
    if ____value_16 == nil then
        ____value_16 = state.latest[name]
    end
    return ____value_16
end
local function keyFor(backward, till)
    recall()
    return keyOf(
        flag("backward", backward),
        flag("till", till)
    )
end
function ____exports.jump(target, backward, till, count)
    checkArgument("jump", "target", target, TARGET)
    checkArgument("jump", "n_times", count, COUNT)
    local latest = recall()
    local direction = {
        backward = flag("backward", backward),
        till = flag("till", till)
    }
    if isDisabled("jump") then
        return
    end
    local config = currentConfig()
    local text = type(target) == "string" and (string.gsub(target, "%z", "\n")) or latest and latest.target
    if text == nil then
        if not config.silent then
            showInfo("jump", "There is no earlier target to jump to")
        end
        return
    end
    local motion = onwardMotion(
        __TS__ObjectAssign({target = text}, direction),
        count or state.latest.n_times
    )
    stopIfLeft()
    remember(motion)
    perform(
        motion,
        config,
        vim.fn.reg_executing() ~= ""
    )
end
function ____exports.smartJump(backward, till)
    local key = keyFor(backward, till)
    if not isDisabled("jump") then
        ____exports.run(key)
    end
end
--- Feeds the keys itself: some <expr> mappings translate key codes in their result and some do not.
function ____exports.exprJump(backward, till)
    vim.api.nvim_feedkeys(
        ____exports.press(keyFor(backward, till)),
        "in",
        false
    )
    return ""
end
return ____exports
