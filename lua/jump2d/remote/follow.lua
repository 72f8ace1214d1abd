-- Generated from src/jump2d/remote/follow.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____compat = require("reflex.compat")
local has = ____compat.has
local ____interrupt = require("reflex.input.interrupt")
local unlessInterrupted = ____interrupt.unlessInterrupted
local ____keycodes = require("reflex.input.keycodes")
local ESCAPE = ____keycodes.ESCAPE
local isSpecialKey = ____keycodes.isSpecialKey
local ____typeahead = require("reflex.input.typeahead")
local isKeyWaiting = ____typeahead.isKeyWaiting
local ____mode = require("reflex.mode")
local currentMode = ____mode.currentMode
local isOperatorPending = ____mode.isOperatorPending
local isVisual = ____mode.isVisual
local ____compat = require("jump2d.compat")
local isOperatorBusy = ____compat.isOperatorBusy
local GROUP = "reflex.jump2d.remote"
local CTRL_O = ""
--- An operator runs a filter by typing `:` and a command, and `gq` then moves to the last line.
local function ownKeysOf(operator)
    local function isSet(option)
        return vim.api.nvim_eval("&" .. option) ~= ""
    end
    if operator == "gq" then
        return isSet("formatprg") and not isSet("formatexpr") and ":']" or ""
    end
    return (operator == "!" or operator == "=" and isSet("equalprg")) and ":" or ""
end
local function newProgress()
    local ____vim_v_0 = vim.v
    local operator = ____vim_v_0.operator
    local unseen = {hasActed = false, hasCommandLine = false, isInsertSuspended = false, hasInserted = false}
    return __TS__ObjectAssign(
        {
            operator = operator,
            isScripted = false,
            retyped = "",
            ownKeys = ownKeysOf(operator)
        },
        unseen
    )
end
local function isTyping(mode)
    return (string.match(mode, "^[iRt]")) ~= nil
end
--- What may come before an operator that a plugin types again, as mini.clue does: a way out, a step back, a count.
local function isLeadIn(key, previous)
    return isSpecialKey(key) or previous == "\"" or (string.match(key, "^[%d\"l]")) ~= nil
end
--- Before 0.10, nothing tells a script's visit to Normal mode from the end.
local function isUncertain(____bindingPattern0)
    local operator
    local isScripted
    isScripted = ____bindingPattern0.isScripted
    operator = ____bindingPattern0.operator
    return not has.state and (isScripted or operator == "g@")
end
--- `leave` is called as the operator begins. What it returns is called when that is over, before any later key acts.
function ____exports.followCommand(leave)
    local listener
    local group = vim.api.nvim_create_augroup(GROUP, {clear = true})
    local trip = {isOver = false, hasKey = false, lastKey = ""}
    local function finish()
        trip.isOver = true
        vim.api.nvim_create_augroup(GROUP, {clear = true})
        vim.schedule(function() return vim.on_key(nil, listener) end)
        local ____opt_1 = trip.comeBack
        if ____opt_1 ~= nil then
            ____opt_1()
        end
    end
    --- The operator, if Neovim has nothing more to do for it as far as the mode shows.
    local function resting()
        local mode = currentMode()
        if trip.isOver then
            return nil
        end
        if isOperatorPending(mode) then
            if trip.progress == nil then
                trip.progress = newProgress()
            end
            return nil
        end
        local progress = trip.progress
        if not progress then
            return nil
        end
        if isVisual(mode) then
            progress.hasActed = true
        end
        if string.sub(mode, 1, 1) == "c" then
            progress.hasCommandLine = true
        end
        if isTyping(mode) and progress.operator == "c" then
            local ____temp_3 = {true, false}
            progress.hasInserted = ____temp_3[1]
            progress.isInsertSuspended = ____temp_3[2]
        end
        local ____isTyping_result_4
        if isTyping(mode) then
            ____isTyping_result_4 = progress.operator ~= "c"
        else
            ____isTyping_result_4 = string.sub(mode, 1, 1) == "n"
        end
        local isAtRest = ____isTyping_result_4
        return isAtRest and not progress.isInsertSuspended and isOperatorBusy() ~= true and progress or nil
    end
    local function mayBeTypedAgain(____bindingPattern0)
        local hasActed
        local isScripted
        isScripted = ____bindingPattern0.isScripted
        hasActed = ____bindingPattern0.hasActed
        return isScripted and not hasActed
    end
    local function onIdle()
        if resting() or not trip.isOver and not trip.progress then
            finish()
        end
    end
    local function onModeChanged()
        local hasKey = trip.hasKey
        trip.hasKey = false
        local progress = resting()
        if not progress or progress.ownKeys ~= "" or progress.hasCommandLine then
            return
        end
        if isUncertain(progress) or not has.state and not hasKey then
            return
        end
        if not mayBeTypedAgain(progress) or not isKeyWaiting() then
            finish()
        end
    end
    local function onKey(key)
        local mode, previous = currentMode(), trip.lastKey
        local ____temp_5 = {key, true}
        trip.lastKey = ____temp_5[1]
        trip.hasKey = ____temp_5[2]
        if not trip.comeBack and not isTyping(mode) then
            trip.comeBack = leave()
        end
        local progress = resting()
        if trip.progress and isOperatorPending(mode) then
            if key == ":" or isSpecialKey(key) then
                trip.progress.isScripted = true
            end
            if key == ESCAPE then
                trip.progress.ownKeys = ""
            end
        end
        local ____opt_6 = trip.progress
        if ____opt_6 and ____opt_6.hasInserted and isTyping(mode) and key == CTRL_O then
            trip.progress.isInsertSuspended = true
        end
        if not progress or isUncertain(progress) then
            return
        end
        local retyped = progress.retyped .. key
        if key == string.sub(progress.ownKeys, 1, 1) then
            progress.ownKeys = string.sub(progress.ownKeys, 2)
        elseif not mayBeTypedAgain(progress) then
            finish()
        elseif progress.retyped == "" and isLeadIn(key, previous) then
            return
        elseif retyped == progress.operator then
            trip.progress = nil
        elseif vim.startswith(progress.operator, retyped) then
            progress.retyped = retyped
        else
            finish()
        end
    end
    listener = vim.on_key(function(key)
        if trip.isOver then
            return
        end
        vim.schedule(function() return unlessInterrupted(onIdle) end)
        unlessInterrupted(function() return onKey(key) end)
    end)
    local function on(event, listen)
        local function callback()
            unlessInterrupted(listen)
        end
        vim.api.nvim_create_autocmd(event, {group = group, desc = "Return from a remote operator", callback = callback})
    end
    on("ModeChanged", onModeChanged)
    on(
        "ShellFilterPost",
        function()
            local ____opt_8 = resting()
            return (____opt_8 and ____opt_8.ownKeys) == "" and finish()
        end
    )
    on(
        "TextYankPost",
        function()
            if trip.progress and table.concat(vim.v.event.regcontents or ({})) ~= "" then
                trip.progress.hasActed = true
            end
        end
    )
end
return ____exports
