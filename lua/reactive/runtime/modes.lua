-- Generated from src/reactive/runtime/modes.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local stopListeningUntilPause, onModeChanged, state
local ____compat = require("reflex.core.compat")
local has = ____compat.has
local tryCall = require("reflex.core.errors").tryCall
local ____mode = require("reflex.core.mode")
local currentMode = ____mode.currentMode
local isOperatorPending = ____mode.isOperatorPending
local ____compat = require("reactive.compat")
local IDLE_EVENT = ____compat.IDLE_EVENT
local isFalseModeChange = ____compat.isFalseModeChange
local noteKey = ____compat.noteKey
local showsMessages = ____compat.showsMessages
local hidesWinhighlight = require("reactive.paint.painter").hidesWinhighlight
local forgetOperator = require("reactive.snapshot.situation").forgetOperator
local ____typed = require("reactive.snapshot.typed")
local forgetKeys = ____typed.forgetKeys
local isInMacro = ____typed.isInMacro
local readKey = ____typed.readKey
local ____scheduler = require("reactive.runtime.scheduler")
local atPause = ____scheduler.atPause
local GROUP = ____scheduler.GROUP
local isInBurst = ____scheduler.isInBurst
local isUnwatched = ____scheduler.isUnwatched
local isVisiting = ____scheduler.isVisiting
local later = ____scheduler.later
local on = ____scheduler.on
local paintNow = ____scheduler.paintNow
local rethrow = ____scheduler.rethrow
local ____transitions = require("reactive.runtime.transitions")
local enterMode = ____transitions.enterMode
local hasModeCallbacks = ____transitions.hasModeCallbacks
local knownMode = ____transitions.knownMode
local startInMode = ____transitions.startInMode
local isThemeStale = require("reactive.runtime.update").isThemeStale
function ____exports.listenToModes()
    if state.listener ~= nil then
        return
    end
    startInMode(currentMode())
    if not isOperatorPending(knownMode()) then
        forgetOperator()
    end
    state.listener = on("ModeChanged", onModeChanged)
end
function stopListeningUntilPause()
    if state.listener == nil then
        return
    end
    vim.api.nvim_del_autocmd(state.listener)
    state.listener = nil
    atPause(function()
        ____exports.listenToModes()
        later()
    end)
end
function onModeChanged()
    local from, to = knownMode(), currentMode()
    if isFalseModeChange(from, to) or from == to then
        return
    end
    enterMode(to)
    local unwatched = isUnwatched()
    state.hasPainted = not unwatched and not isVisiting()
    if state.hasPainted then
        paintNow("mode")
    else
        later()
    end
    if from == "c" or not has.exactModeChanges and (string.match(from, "^[iR]")) ~= nil then
        later()
    end
    if unwatched and not hasModeCallbacks() then
        stopListeningUntilPause()
    end
end
state = {listener = nil, hasPainted = false, awaitsReplacement = false}
local function onKey(key)
    local mode = currentMode()
    noteKey(key, mode)
    if not has.exactModeChanges and key == "" then
        later()
    end
    local awaited = readKey(key, mode)
    if state.awaitsReplacement then
        state.awaitsReplacement = false
        paintNow(
            "mode",
            knownMode()
        )
    end
    if awaited == nil or isInBurst() or isInMacro() or isVisiting() then
        return
    end
    if awaited == "replacement" then
        if isUnwatched() then
            return
        end
        state.awaitsReplacement = true
        paintNow("mode", "R")
    end
    local hasMoreKeys = has.state and vim.fn.state("m") ~= ""
    if not hasMoreKeys and not showsMessages() then
        vim.cmd("redraw")
    end
end
function ____exports.followKey(key)
    local ok, problem = tryCall(function() return onKey(key) end)
    if not ok then
        vim.schedule(function() return rethrow(problem) end)
    end
end
local function onIdle()
    forgetKeys()
    local mustLook = not state.hasPainted
    state.hasPainted = false
    if isVisiting() or currentMode() ~= knownMode() or mustLook and isThemeStale("basics") then
        later()
    elseif mustLook and hidesWinhighlight() then
        paintNow()
    end
    ____exports.listenToModes()
end
function ____exports.followModes()
    startInMode(currentMode())
    state.listener = on("ModeChanged", onModeChanged)
    on(IDLE_EVENT, onIdle)
    vim.on_key(
        ____exports.followKey,
        vim.api.nvim_create_namespace(GROUP)
    )
end
--- The caller deletes the autocommands.
function ____exports.stopFollowingModes()
    state.listener, state.awaitsReplacement = nil, false
    vim.on_key(
        nil,
        vim.api.nvim_create_namespace(GROUP)
    )
end
return ____exports
