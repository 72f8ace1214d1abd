-- Generated from src/jump2d/remote/follow.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____compat = require("reflex.core.compat")
local has = ____compat.has
local unlessInterrupted = require("reflex.core.errors").unlessInterrupted
local ____keys = require("reflex.core.keys")
local ESCAPE = ____keys.ESCAPE
local isKeyWaiting = ____keys.isKeyWaiting
local isSpecialKey = ____keys.isSpecialKey
local ____mode = require("reflex.core.mode")
local currentMode = ____mode.currentMode
local isOperatorPending = ____mode.isOperatorPending
local isVisual = ____mode.isVisual
local ____compat = require("jump2d.compat")
local isOperatorBusy = ____compat.isOperatorBusy
local isScriptWaiting = ____compat.isScriptWaiting
local ____progress = require("jump2d.remote.progress")
local commandOf = ____progress.commandOf
local isUncertain = ____progress.isUncertain
local mayBeTypedAgain = ____progress.mayBeTypedAgain
local newProgress = ____progress.newProgress
local noteKeyAtRest = ____progress.noteKeyAtRest
local GROUP = "reflex.jump2d.remote"
local CTRL_O = ""
local function isTyping(mode)
    return (string.match(mode, "^[iRt]")) ~= nil
end
--- `leave` is called as the command begins. What it returns is called when that is over, before any later key acts.
-- Without `isTypedForUser`, the command is the user's to give, whenever they like.
function ____exports.followCommand(leave, isTypedForUser)
    local listener
    local group = vim.api.nvim_create_augroup(GROUP, {clear = true})
    local trip = {isOver = false, hasKey = false, lastKey = "", keys = {}}
    local resumesTyping = isTyping(currentMode())
    local function setOut()
        if trip.isOver or trip.comeBack or isTyping(currentMode()) then
            return
        end
        trip.isOver = true
        trip.comeBack = leave()
        trip.isOver = false
    end
    local function finish()
        trip.isOver = true
        vim.api.nvim_create_augroup(GROUP, {clear = true})
        vim.schedule(function() return vim.on_key(nil, listener) end)
        local ____opt_0 = trip.comeBack
        if ____opt_0 ~= nil then
            ____opt_0(trip.yank)
        end
    end
    --- The command, if Neovim has nothing more to do for it as far as the mode shows.
    local function resting()
        local mode = currentMode()
        if trip.isOver then
            return nil
        end
        if isOperatorPending(mode) then
            local ____opt_2 = trip.progress
            local ____temp_6 = (____opt_2 and ____opt_2.operator or "") == ""
            if ____temp_6 then
                local ____opt_4 = trip.progress
                ____temp_6 = (____opt_4 and ____opt_4.hasInserted) ~= true
            end
            if ____temp_6 then
                trip.progress = newProgress(vim.v.operator, false)
            end
            return nil
        end
        local progress = trip.progress
        if not progress then
            return nil
        end
        local inserts = progress.operator == "c" or progress.operator == "" and not resumesTyping
        if isVisual(mode) then
            progress.hasActed = true
        end
        if string.sub(mode, 1, 1) == "c" then
            progress.hasCommandLine = true
        end
        if isTyping(mode) and inserts then
            progress.hasInserted, progress.isInsertSuspended = true, false
        end
        local ____isTyping_result_7
        if isTyping(mode) then
            ____isTyping_result_7 = not inserts
        else
            ____isTyping_result_7 = string.sub(mode, 1, 1) == "n"
        end
        local isAtRest = ____isTyping_result_7
        return isAtRest and not progress.isInsertSuspended and isOperatorBusy() ~= true and progress or nil
    end
    local function onIdle()
        setOut()
        local isLost = not trip.progress and (isTypedForUser or #trip.keys > 0) and trip.keys[#trip.keys - 2 + 1] ~= "\""
        if not trip.isOver and not isScriptWaiting() and (resting() or isLost and not trip.progress) then
            finish()
        end
    end
    local function onModeChanged()
        local hasKey = trip.hasKey
        trip.hasKey = false
        local progress = resting()
        if not progress or progress.operator == "" or progress.ownKeys ~= "" or progress.hasCommandLine then
            return
        end
        if isUncertain(progress) or not has.state and not hasKey then
            return
        end
        if not mayBeTypedAgain(progress) or not isKeyWaiting() then
            finish()
        end
    end
    local function onKey(key, typed)
        local mode, previous = currentMode(), trip.lastKey
        trip.lastKey, trip.hasKey = key, true
        setOut()
        if trip.comeBack and not trip.progress and not isOperatorPending(mode) then
            local ____trip_keys_8 = trip.keys
            ____trip_keys_8[#____trip_keys_8 + 1] = key
            local kind = commandOf(trip.keys)
            if kind ~= nil then
                trip.progress = newProgress("", kind == "script")
            end
            return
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
        local ____opt_9 = trip.progress
        if ____opt_9 and ____opt_9.hasInserted and isTyping(mode) and key == CTRL_O then
            trip.progress.isInsertSuspended = true
        end
        if not progress or isUncertain(progress) then
            return
        end
        if progress.operator == "" and progress.isScripted and (typed == "" or isScriptWaiting()) then
            return
        end
        local whose = noteKeyAtRest(progress, key, previous)
        if whose == "again" then
            trip.progress = newProgress("", false)
        elseif whose == "next" then
            finish()
        end
    end
    listener = vim.on_key(function(key, typed)
        if trip.isOver then
            return
        end
        vim.schedule(function() return unlessInterrupted(onIdle) end)
        unlessInterrupted(function() return onKey(key, typed) end)
    end)
    local function on(event, listen)
        local function callback()
            unlessInterrupted(listen)
        end
        vim.api.nvim_create_autocmd(event, {group = group, desc = "Return from a remote command", callback = callback})
    end
    on("ModeChanged", onModeChanged)
    if has.safeState then
        on("SafeState", onIdle)
    end
    on(
        "ShellFilterPost",
        function()
            local ____opt_11 = resting()
            return (____opt_11 and ____opt_11.ownKeys) == "" and finish()
        end
    )
    on(
        "TextYankPost",
        function()
            local ____vim_v_event_13 = vim.v.event
            local regcontents = ____vim_v_event_13.regcontents
            if regcontents == nil then
                regcontents = {}
            end
            local regtype = ____vim_v_event_13.regtype
            local regname = ____vim_v_event_13.regname
            if regname == nil then
                regname = ""
            end
            local operator = ____vim_v_event_13.operator
            if operator == nil then
                operator = ""
            end
            local isEmpty = regtype == "v" and table.concat(regcontents, "\n") == ""
            if not trip.progress or isEmpty then
                return
            end
            trip.progress.hasActed = true
            if trip.yank == nil then
                trip.yank = {operator = operator, register = regname == "" and "\"" or regname}
            end
        end
    )
    setOut()
end
return ____exports
