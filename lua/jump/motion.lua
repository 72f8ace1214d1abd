-- Generated from src/jump/motion.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local readCharacter = require("reflex.core.input.character").readCharacter
local withPrompt = require("reflex.core.input.prompt").withPrompt
local ____keys = require("reflex.core.keys")
local isKeyWaiting = ____keys.isKeyWaiting
local isSpecialKey = ____keys.isSpecialKey
local announce = require("reflex.core.message.events").announce
local isOperatorPending = require("reflex.core.mode").isOperatorPending
local glyphAt = require("reflex.core.text.glyphs").glyphAt
local ____jumping = require("jump.jumping")
local isLeft = ____jumping.isLeft
local stop = ____jumping.stop
local onwardMotion = require("jump.search").onwardMotion
local ____state = require("jump.state")
local isNewerSearch = ____state.isNewerSearch
local isRepeatable = ____state.isRepeatable
local latestSearch = ____state.latestSearch
local recordSearch = ____state.recordSearch
local state = ____state.state
local whileShowing = ____state.whileShowing
local REMINDER = "(jump) Type the character to jump to"
function ____exports.isRepeat(key)
    return key == ";" or key == ","
end
function ____exports.directionOf(key)
    return {backward = key == "F" or key == "T", till = key == "t" or key == "T"}
end
function ____exports.keyOf(backward, till)
    if till then
        return backward and "T" or "t"
    end
    return backward and "F" or "f"
end
--- What the built-in `key` does with `search`.
function ____exports.motionOf(key, search, count, config)
    local movesOn = config.repeat_with == "same" or count == 1 and not __TS__StringIncludes(vim.o.cpoptions, ";")
    return {
        target = search.target,
        backward = search.backward ~= (key == ","),
        till = search.till,
        count = count,
        skipsAdjacent = ____exports.isRepeat(key) and movesOn,
        coversTab = key == "f" or key == "t" or key == ","
    }
end
function ____exports.remember(search)
    recordSearch(state, search)
    vim.fn.setcharsearch({char = "", forward = 1, ["until"] = 0})
    vim.fn.setcharsearch({char = search.target, forward = search.backward and 0 or 1, ["until"] = search.till and 1 or 0})
    state.builtinSearch = vim.fn.getcharsearch()
end
function ____exports.recall()
    local builtin = vim.fn.getcharsearch()
    if isNewerSearch(state, builtin) then
        ____exports.remember({
            target = glyphAt(builtin.char, 1),
            backward = builtin.forward == 0,
            till = builtin["until"] == 1
        })
    end
    return latestSearch(state)
end
local function askTarget(backward, till, count, config, mode)
    local wasJumping = state.jumping ~= nil
    stop()
    whileShowing(
        state,
        {backward = backward, till = till, n_times = count, mode = mode},
        function() return announce("MiniJumpGetTarget") end
    )
    local function read(isDrawn)
        return withPrompt(function(____bindingPattern0)
            local remind
            remind = ____bindingPattern0.remind
            local ____readCharacter_2 = readCharacter
            local ____isDrawn_1 = isDrawn
            local ____config_silent_0
            if config.silent then
                ____config_silent_0 = nil
            else
                ____config_silent_0 = function() return remind(REMINDER) end
            end
            return ____readCharacter_2({isDrawn = ____isDrawn_1, show = ____config_silent_0})
        end)
    end
    if not config.hints or isKeyWaiting() then
        return read(not wasJumping and mode == "n")
    end
    return require("jump.hints").withHints(
        backward,
        count,
        config,
        function() return read(false) end
    )
end
function ____exports.isInMacro()
    return vim.fn.reg_recording() ~= "" or vim.fn.reg_executing() ~= ""
end
--- A macro must mean the same wherever it is replayed.
local function mayRepeat()
    return isRepeatable(state) and not ____exports.isInMacro() and not isLeft()
end
--- Under `repeat_with = 'same'`, the keys of the latest jump's own motion stand for `;` and `,`.
function ____exports.meaningOf(key, config)
    if ____exports.isRepeat(key) or config.repeat_with ~= "same" or not mayRepeat() then
        return key
    end
    local ____exports_directionOf_result_3 = ____exports.directionOf(key)
    local backward = ____exports_directionOf_result_3.backward
    local till = ____exports_directionOf_result_3.till
    local ____till_6 = till
    local ____opt_4 = ____exports.recall()
    return ____till_6 ~= (____opt_4 and ____opt_4.till) and key or (backward and "," or ";")
end
--- The motion that `key` means now, which may take asking for a target.
function ____exports.decide(key, count, config, mode)
    local latest = ____exports.recall()
    if ____exports.isRepeat(key) then
        local overshoots = key == "," and config.repeat_with == "same" and not isOperatorPending()
        return latest and __TS__ObjectAssign(
            {},
            ____exports.motionOf(key, latest, count, config),
            {overshoots = overshoots}
        )
    end
    local ____exports_directionOf_result_7 = ____exports.directionOf(key)
    local backward = ____exports_directionOf_result_7.backward
    local till = ____exports_directionOf_result_7.till
    if latest and config.repeat_with == "any" and mayRepeat() and not isOperatorPending() then
        local again = {target = latest.target, backward = backward, till = till}
        if backward ~= latest.backward or till ~= latest.till then
            ____exports.remember(again)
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
    ____exports.remember({target = target, backward = backward, till = till})
    local motion = ____exports.motionOf(key, {target = target, backward = backward, till = till}, count, config)
    motion.takesLabel = config.labels ~= false and config.labels ~= "" and not hasCount
    return motion
end
return ____exports
