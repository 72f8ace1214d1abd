-- Generated from src/reactive/runtime/autocommands.ts by `npm run build`. Do not edit.
local ____exports = {}
local isAttached, rethrow, on, paintNow, listenToModes, catchUp, later, isUnwatched, isVisiting, onModeChanged, GROUP, BURST_LIMIT, state, due
local ____compat = require("reflex.compat")
local has = ____compat.has
local ____mode = require("reflex.mode")
local currentMode = ____mode.currentMode
local isOperatorPending = ____mode.isOperatorPending
local ____events = require("reflex.events")
local announce = ____events.announce
local ____interrupt = require("reflex.input.interrupt")
local isInterrupt = ____interrupt.isInterrupt
local ____try = require("reflex.try")
local tryCall = ____try.tryCall
local ____compat = require("reactive.compat")
local IDLE_EVENT = ____compat.IDLE_EVENT
local isFalseModeChange = ____compat.isFalseModeChange
local showsMessages = ____compat.showsMessages
local waitsWithoutRedraw = ____compat.waitsWithoutRedraw
local watchKeys = ____compat.watchKeys
local ____interpret = require("reactive.interpret")
local interpretThisFile = ____interpret.interpretThisFile
local ____options = require("reactive.paint.options")
local releaseCursorLine = ____options.releaseCursorLine
local ____winhighlight = require("reactive.paint.winhighlight")
local WITNESS = ____winhighlight.WITNESS
local ____situation = require("reactive.snapshot.situation")
local forgetOperator = ____situation.forgetOperator
local setState = ____situation.setState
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
function on(names, listen, pattern)
    local function callback(event)
        local ok, problem = tryCall(function() return listen(event) end)
        if not ok then
            rethrow(problem)
        end
    end
    return vim.api.nvim_create_autocmd(names, {group = GROUP, pattern = pattern, desc = "Paint highlight presets", callback = callback})
end
function paintNow(cause, mode)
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
        later()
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
        later()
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
    state.modeListener = on("ModeChanged", onModeChanged)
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
    paintNow()
    if not due.redraw or not waitsWithoutRedraw(currentMode()) then
        return
    end
    if not showsMessages() then
        vim.cmd("redraw")
    end
    if has.windowNamespaces then
        require("reactive.paint.redraw").runWaitingJob()
    end
end
function later()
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
function isUnwatched()
    local ____state_0, ____burst_1 = state, "burst"
    local ____state_burst_2 = ____state_0[____burst_1] + 1
    ____state_0[____burst_1] = ____state_burst_2
    if ____state_burst_2 == BURST_LIMIT / 2 then
        later()
    end
    return state.burst > BURST_LIMIT or vim.fn.reg_executing() ~= ""
end
function isVisiting()
    return vim.api.nvim_get_current_win() ~= state.paintedWindow
end
function onModeChanged()
    local from, to = knownMode(), currentMode()
    if isFalseModeChange(from, to) or from == to then
        return
    end
    enterMode(to)
    local unwatched = isUnwatched()
    if unwatched or isVisiting() then
        later()
    else
        paintNow("mode")
    end
    if from == "c" then
        later()
    end
    if not unwatched or hasModeCallbacks() or state.modeListener == nil then
        return
    end
    vim.api.nvim_del_autocmd(state.modeListener)
    state.modeListener = nil
end
--- For a change of presets or states, which is painted even in a macro.
function ____exports.paintAtOnce(cause)
    state.burst = 0
    listenToModes()
    paintNow(cause)
end
interpretThisFile()
GROUP = "reflex.reactive"
BURST_LIMIT = 100
local WATCHED_OPTIONS = {
    "background",
    "buftype",
    "cursorline",
    "diff",
    "guicursor",
    "termguicolors",
    "winhighlight"
}
local STATE_EVENTS = {{"recording", "RecordingEnter", "RecordingLeave"}, {"unfocused", "FocusLost", "FocusGained"}, {"jump", "MiniJumpStart", "MiniJumpStop", true}, {"jump2d", "Jump2dStart", "Jump2dStop", true}}
state = {
    attached = false,
    painting = false,
    paintedWindow = nil,
    modeListener = nil,
    burst = 0
}
due = {scheduled = false, redraw = false, theme = false}
local function onWindowEvent(____bindingPattern0)
    local event
    event = ____bindingPattern0.event
    if not isUnwatched() and (event == "WinEnter" or not isVisiting()) then
        paintNow("window")
    end
    later()
end
local function onOptionSet(____bindingPattern0)
    local match
    match = ____bindingPattern0.match
    if state.painting then
        return
    end
    if match == "cursorline" then
        releaseCursorLine(vim.api.nvim_get_current_win())
    else
        later()
    end
end
local function onIdle()
    if isVisiting() or currentMode() ~= knownMode() or isThemeStale("basics") then
        later()
    end
end
local function onColorScheme()
    themeChanged()
    paintNow()
    due.theme = true
    later()
end
local function listenToStates()
    for ____, ____value in ipairs(STATE_EVENTS) do
        local name = ____value[1]
        local enter = ____value[2]
        local leave = ____value[3]
        local isUserEvent = ____value[4]
        local function follow(____bindingPattern0)
            local match
            local event
            event = ____bindingPattern0.event
            match = ____bindingPattern0.match
            if not setState(name, (isUserEvent and match or event) == enter) then
                return
            end
            if name ~= "jump2d" and isUnwatched() then
                later()
            else
                paintNow()
            end
        end
        if isUserEvent then
            on("User", follow, {enter, leave})
        else
            on({enter, leave}, follow)
        end
    end
    setState(
        "recording",
        vim.fn.reg_recording() ~= ""
    )
end
function ____exports.attach()
    state.attached = true
    vim.api.nvim_create_augroup(GROUP, {clear = true})
    vim.api.nvim_create_augroup(GROUP .. ".leftovers", {clear = true})
    startInMode(currentMode())
    state.modeListener = on("ModeChanged", onModeChanged)
    on({"WinEnter", "BufEnter", "BufWinEnter"}, onWindowEvent)
    on({"WinNew", "FileType", "TermOpen", "SessionLoadPost"}, later)
    on("OptionSet", onOptionSet, WATCHED_OPTIONS)
    on(IDLE_EVENT, onIdle)
    on("ColorScheme", onColorScheme)
    on(
        "ColorSchemePre",
        function()
            require("reactive.paint.globals").giveBackGroups()
            later()
        end
    )
    listenToStates()
    watchKeys(later)
    vim.api.nvim_set_hl(0, WITNESS, {bold = true})
    ____exports.paintAtOnce("setup")
end
function ____exports.detach()
    state.attached = false
    state.modeListener = nil
    vim.api.nvim_create_augroup(GROUP, {clear = true})
    watchKeys()
    for ____, ____value in ipairs(STATE_EVENTS) do
        local name = ____value[1]
        setState(name, false)
    end
    forgetOperator()
    local group = vim.api.nvim_create_augroup(GROUP .. ".leftovers", {clear = true})
    local desc = "Give back the options that highlight presets borrowed"
    vim.api.nvim_create_autocmd(
        {"BufWinEnter", "SessionLoadPost"},
        {
            group = group,
            desc = desc,
            callback = function() return require("reactive.paint.give-back").giveBackOptions() end
        }
    )
    if clear() then
        announce("ReactiveChanged")
    end
end
return ____exports
