-- Generated from src/jump/motion/mappings.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local __TS__ObjectAssign = require("reflex.lualib").__TS__ObjectAssign
local ____exports = {}
local ____keycodes = require("reflex.input.keycodes")
local COMMAND = ____keycodes.COMMAND
local ENTER = ____keycodes.ENTER
local ____motion = require("reflex.input.motion")
local motionKeys = ____motion.motionKeys
local runMotion = ____motion.runMotion
local ____operator = require("reflex.input.operator")
local typeCommand = ____operator.typeCommand
local ____mode = require("reflex.mode")
local currentMode = ____mode.currentMode
local isOperatorPending = ____mode.isOperatorPending
local cursorPosition = require("reflex.text.cursor").cursorPosition
local isDisabled = require("reflex.config.overrides").isDisabled
local recall = require("jump.search.latest").recall
local ____state = require("jump.state")
local recordCount = ____state.recordCount
local whileShowing = ____state.whileShowing
local state = ____state.state
local ____motion = require("jump.motion.motion")
local directionOf = ____motion.directionOf
local isRepeat = ____motion.isRepeat
local motionOf = ____motion.motionOf
local ____operator = require("jump.motion.operator")
local builtinKeys = ____operator.builtinKeys
local moveForOperator = ____operator.moveForOperator
local ____perform = require("jump.motion.perform")
local decide = ____perform.decide
local meaningOf = ____perform.meaningOf
local perform = ____perform.perform
local ____jumping = require("jump.jumping")
local expectOwnKey = ____jumping.expectOwnKey
local noteJump = ____jumping.noteJump
local stop = ____jumping.stop
local stopIfLeft = ____jumping.stopIfLeft
local currentConfig = require("jump.config").currentConfig
--- `mode` is the user's, without the `v` that we may have added.
local function operate(motion, mode)
    local config = currentConfig()
    if not moveForOperator(motion, config, mode == "nov") then
        return false
    end
    local ____motion_0 = motion
    local target = ____motion_0.target
    local backward = ____motion_0.backward
    local till = ____motion_0.till
    local count = ____motion_0.count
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
    local ____isRepeat_result_3
    if isRepeat(key) then
        local ____opt_1 = recall()
        ____isRepeat_result_3 = (____opt_1 and ____opt_1.backward) == true ~= (key == ",")
    else
        ____isRepeat_result_3 = directionOf(key).backward
    end
    local backward = ____isRepeat_result_3
    local first
    local function choose(isRepeated)
        local ____vim_v_4 = vim.v
        local count = ____vim_v_4.count
        local count1 = ____vim_v_4.count1
        local isReplayed = vim.fn.reg_executing() ~= ""
        stop()
        local config = currentConfig()
        if isRepeated then
            local ____isRepeat_result_5
            if isRepeat(key) then
                ____isRepeat_result_5 = recall()
            else
                ____isRepeat_result_5 = first
            end
            local search = ____isRepeat_result_5
            local again = search and motionOf(key, search, count == 0 and (first and first.takesLabel) and first.count or count1, config)
            if again and config.repeat_with == "same" then
                again.skipsAdjacent = true
            end
            return again
        end
        first = decide(key, count1, config, mode)
        if first and first.takesLabel then
            local chosen = isReplayed and require("jump.view.labels").replayedCount(config) or require("jump.view.labels").askForCount(
                first,
                config,
                cursorPosition(),
                1
            )
            local ____temp_10
            if chosen == nil then
                ____temp_10 = nil
            else
                ____temp_10 = __TS__ObjectAssign({}, first, {count = chosen})
            end
            first = ____temp_10
        end
        if first then
            recordCount(state, first.count, mode)
        end
        return first
    end
    local function move(motion, operator)
        local ____temp_11
        if motion == first then
            ____temp_11 = builtinKeys(
                key,
                motion,
                currentConfig(),
                mode
            )
        else
            ____temp_11 = nil
        end
        local builtin = ____temp_11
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
    return (((COMMAND .. "lua require'jump.motion.mappings'.run('") .. key) .. "')") .. ENTER
end
function ____exports.run(key)
    local config = currentConfig()
    local ____vim_v_12 = vim.v
    local count1 = ____vim_v_12.count1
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
            motion.count = require("jump.view.labels").replayedCount(config)
        end
        local isAsked = motion.takesLabel == true and not isReplayed and (string.match(
            currentMode(),
            "^n[io]"
        )) == nil
        local origin = cursorPosition()
        if not perform(motion, config, isReplayed) then
            return false
        end
        local count = isAsked and (require("jump.view.labels").askForCount(motion, config, origin, 2) or 1) or 1
        if count == 1 then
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
return ____exports
