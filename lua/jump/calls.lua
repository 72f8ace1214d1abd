-- Generated from src/ by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____notify = require("reflex.notify")
local showInfo = ____notify.showInfo
local throwError = ____notify.throwError
local ____overrides = require("reflex.overrides")
local isDisabled = ____overrides.isDisabled
local ____schema = require("reflex.schema")
local describeValue = ____schema.describeValue
local ____keys = require("jump.keys")
local press = ____keys.press
local run = ____keys.run
local ____latest = require("jump.latest")
local recall = ____latest.recall
local remember = ____latest.remember
local ____motion = require("jump.motion")
local keyOf = ____motion.keyOf
local onwardMotion = ____motion.onwardMotion
local ____perform = require("jump.perform")
local perform = ____perform.perform
local ____session = require("jump.session")
local stopIfLeft = ____session.stopIfLeft
local ____settings = require("jump.settings")
local currentConfig = ____settings.currentConfig
local api = require("jump")
local function check(name, value, isRight, expected)
    if value ~= nil and not isRight then
        throwError(
            "jump",
            (((("`" .. name) .. "` should be ") .. expected) .. ", not ") .. describeValue(value)
        )
    end
end
local function flag(name, value)
    check(
        name,
        value,
        type(value) == "boolean",
        "boolean"
    )
    local ____temp_0
    if type(value) == "boolean" then
        ____temp_0 = value
    else
        ____temp_0 = api.state[name]
    end
    return ____temp_0
end
local function keyFor(backward, till)
    recall()
    return keyOf(
        flag("backward", backward),
        flag("till", till)
    )
end
function ____exports.jump(target, backward, till, count)
    check(
        "target",
        target,
        type(target) == "string" and target ~= "",
        "a string that is not empty"
    )
    check(
        "n_times",
        count,
        type(count) == "number" and count >= 1 and count % 1 == 0,
        "a whole number from 1"
    )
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
        type(count) == "number" and count or api.state.n_times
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
        run(key)
    end
end
function ____exports.exprJump(backward, till)
    vim.api.nvim_feedkeys(
        press(keyFor(backward, till)),
        "in",
        false
    )
    return ""
end
return ____exports
