-- Generated from src/reactive/runtime/scheduler.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local isAttached, rethrow, listenToModes, catchUp, noteSelection, onModeChanged, BURST_LIMIT, state, due
local ____compat = require("reflex.core.compat")
local has = ____compat.has
local ____errors = require("reflex.core.errors")
local isInterrupt = ____errors.isInterrupt
local tryCall = ____errors.tryCall
local announce = require("reflex.core.message.events").announce
local ____mode = require("reflex.core.mode")
local currentMode = ____mode.currentMode
local isOperatorPending = ____mode.isOperatorPending
local isVisual = ____mode.isVisual
local ____compat = require("reactive.compat")
local isFalseModeChange = ____compat.isFalseModeChange
local noteKey = ____compat.noteKey
local showsMessages = ____compat.showsMessages
local waitsWithoutRedraw = ____compat.waitsWithoutRedraw
local forgetOperator = require("reactive.snapshot.situation").forgetOperator
local ____transitions = require("reactive.runtime.transitions")
local enterMode = ____transitions.enterMode
local hasModeCallbacks = ____transitions.hasModeCallbacks
local knownMode = ____transitions.knownMode
local startInMode = ____transitions.startInMode
local ____update = require("reactive.runtime.update")
local clear = ____update.clear
local isThemeStale = ____update.isThemeStale
local themeChanged = ____update.themeChanged
local update = ____update.update
function isAttached()
    return state.attached
end
function rethrow(problem)
    if not isInterrupt(problem) then
        error(problem, 0)
    end
    state.paintedWindow = nil
end
function ____exports.on(names, listen, pattern)
    local function callback(event)
        local ok, problem = tryCall(function() return listen(event) end)
        if not ok then
            rethrow(problem)
        end
    end
    return vim.api.nvim_create_autocmd(names, {group = ____exports.GROUP, pattern = pattern, desc = "Paint highlight presets", callback = callback})
end
function ____exports.paintNow(cause, mode)
    if cause == nil then
        cause = "other"
    end
    if mode == nil then
        mode = currentMode()
    end
    if not isAttached() then
        return
    end
    if state.painting then
        ____exports.later()
        return
    end
    state.paintedWindow = vim.api.nvim_get_current_win()
    state.painting = true
    local ok, outcome = tryCall(function() return update(mode, cause) end)
    state.painting = false
    if not ok then
        error(outcome, 0)
    end
    if not isAttached() then
        clear()
        return
    end
    if outcome.screenChanged and waitsWithoutRedraw(mode) then
        due.redraw = true
        ____exports.later()
    end
    if outcome.snapshotChanged then
        announce("ReactiveChanged")
    end
end
function listenToModes()
    if state.modeListener ~= nil then
        return
    end
    startInMode(currentMode())
    if not isOperatorPending(knownMode()) then
        forgetOperator()
    end
    state.modeListener = ____exports.on("ModeChanged", onModeChanged)
end
function catchUp()
    if not state.attached then
        return
    end
    state.burst = 0
    if due.theme then
        themeChanged()
    end
    due.theme = false
    listenToModes()
    enterMode(currentMode())
    ____exports.paintNow()
    if not due.redraw or not waitsWithoutRedraw(currentMode()) then
        return
    end
    if not showsMessages() and not state.showsSelection then
        vim.cmd("redraw")
    end
    if has.windowNamespaces then
        require("reactive.paint.redraw").runWaitingJob()
    end
end
--- Paints once Neovim has finished what it is doing, before the user sees the screen.
function ____exports.later()
    if due.scheduled then
        return
    end
    due.scheduled = true
    vim.schedule(function()
        local ok, problem = tryCall(catchUp)
        due.redraw = false
        due.scheduled = false
        if not ok then
            rethrow(problem)
        end
    end)
end
function ____exports.isUnwatched()
    local ____state_0, ____burst_1 = state, "burst"
    local ____state_burst_2 = ____state_0[____burst_1] + 1
    ____state_0[____burst_1] = ____state_burst_2
    if ____state_burst_2 == BURST_LIMIT / 2 then
        ____exports.later()
    end
    return state.burst > BURST_LIMIT or vim.fn.reg_executing() ~= ""
end
--- Plugins visit other windows without WinEnter, and mostly come straight back.
function ____exports.isVisiting()
    return vim.api.nvim_get_current_win() ~= state.paintedWindow
end
function noteSelection(from, to)
    if isVisual(from) and to == "n" then
        local ____opt_3 = require("reactive.snapshot.typed").latestCommand()
        local ____temp_7 = (____opt_3 and ____opt_3.keys) == ":"
        if not ____temp_7 then
            local ____opt_5 = require("reactive.snapshot.typed").latestCommand()
            ____temp_7 = (____opt_5 and ____opt_5.keys) == "!"
        end
        state.showsSelection = ____temp_7
    elseif to ~= "c" then
        state.showsSelection = false
    end
end
function onModeChanged()
    local from, to = knownMode(), currentMode()
    if isFalseModeChange(from, to) or from == to then
        return
    end
    enterMode(to)
    noteSelection(from, to)
    local unwatched = ____exports.isUnwatched()
    state.hasPaintedMode = not unwatched and not ____exports.isVisiting()
    if state.hasPaintedMode then
        ____exports.paintNow("mode")
    else
        ____exports.later()
    end
    if from == "c" or not has.exactModeChanges and (string.match(from, "^[iR]")) ~= nil then
        ____exports.later()
    end
    if not unwatched or hasModeCallbacks() or state.modeListener == nil then
        return
    end
    vim.api.nvim_del_autocmd(state.modeListener)
    state.modeListener = nil
end
____exports.GROUP = "reflex.reactive"
BURST_LIMIT = 100
state = {
    attached = false,
    painting = false,
    paintedWindow = nil,
    modeListener = nil,
    burst = 0,
    hasKeys = false,
    hasPaintedMode = false,
    awaitsReplacement = false,
    showsSelection = false
}
due = {scheduled = false, redraw = false, theme = false}
local function drawNow()
    local hasMoreKeys = has.state and vim.fn.state("m") ~= ""
    if not hasMoreKeys and not showsMessages() then
        vim.cmd("redraw")
    end
end
local function onKey(key)
    local mode = currentMode()
    noteKey(key, mode)
    if not has.exactModeChanges and key == "" then
        ____exports.later()
    end
    local awaited = require("reactive.snapshot.typed").readKey(key, mode)
    if state.awaitsReplacement then
        state.awaitsReplacement = false
        ____exports.paintNow(
            "mode",
            knownMode()
        )
    end
    if awaited == nil or state.burst > BURST_LIMIT or require("reactive.snapshot.typed").isInMacro() or ____exports.isVisiting() then
        return
    end
    if awaited == "replacement" then
        if ____exports.isUnwatched() then
            return
        end
        state.awaitsReplacement = true
        ____exports.paintNow("mode", "R")
    end
    drawNow()
end
function ____exports.onIdle()
    if state.hasKeys then
        require("reactive.snapshot.typed").forgetKeys()
    end
    local mustLook = not state.hasPaintedMode
    state.hasPaintedMode = false
    if ____exports.isVisiting() or currentMode() ~= knownMode() or mustLook and isThemeStale("basics") then
        ____exports.later()
    end
end
function ____exports.onColorScheme()
    themeChanged()
    ____exports.paintNow()
    due.theme = true
    ____exports.later()
end
function ____exports.isPainting()
    return state.painting
end
--- For a change of presets or states, which is painted even in a macro.
function ____exports.paintAtOnce(cause)
    state.burst = 0
    listenToModes()
    ____exports.paintNow(cause)
end
local function watchKeys(isWanted)
    local function listen(key)
        state.hasKeys = true
        local ok, problem = tryCall(function() return onKey(key) end)
        if not ok then
            vim.schedule(function() return rethrow(problem) end)
        end
    end
    vim.on_key(
        isWanted and listen or nil,
        vim.api.nvim_create_namespace(____exports.GROUP)
    )
end
function ____exports.startScheduling()
    state.attached = true
    startInMode(currentMode())
    state.modeListener = ____exports.on("ModeChanged", onModeChanged)
    watchKeys(true)
end
function ____exports.stopScheduling()
    state.awaitsReplacement = false
    state.attached = false
    state.modeListener = nil
    watchKeys(false)
end
return ____exports
