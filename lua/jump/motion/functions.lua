-- Generated from src/jump/motion/functions.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local __TS__ObjectAssign = require("reflex.lualib").__TS__ObjectAssign
local ____exports = {}
local showInfo = require("reflex.notify").showInfo
local isDisabled = require("reflex.config.overrides").isDisabled
local checkArgument = require("reflex.config.schema").checkArgument
local ____mappings = require("jump.motion.mappings")
local press = ____mappings.press
local run = ____mappings.run
local ____latest = require("jump.search.latest")
local recall = ____latest.recall
local remember = ____latest.remember
local state = require("jump.state").state
local ____motion = require("jump.motion.motion")
local keyOf = ____motion.keyOf
local onwardMotion = ____motion.onwardMotion
local perform = require("jump.motion.perform").perform
local stopIfLeft = require("jump.jumping").stopIfLeft
local currentConfig = require("jump.config").currentConfig
local TARGET = {
    type = "string",
    check = function(text) return text == "" and "should not be empty" or nil end
}
local COUNT = {
    type = "number",
    check = function(count)
        local ____temp_0
        if count >= 1 and count % 1 == 0 then
            ____temp_0 = nil
        else
            ____temp_0 = "should be a whole number from 1"
        end
        return ____temp_0
    end
}
local function flag(name, value)
    checkArgument("jump", name, value, {type = "boolean"})
    local ____value_1 = value
    if ____value_1 == nil then
        ____value_1 = state.latest[name]
    end
    return ____value_1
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
        run(key)
    end
end
--- Feeds the keys itself: some <expr> mappings translate key codes in their result and some do not.
function ____exports.exprJump(backward, till)
    vim.api.nvim_feedkeys(
        press(keyFor(backward, till)),
        "in",
        false
    )
    return ""
end
return ____exports
