-- Generated from src/reactive/runtime/autocommands.ts by `npm run build`. Do not edit.
local ____exports = {}
local isAttached, rethrow, on, paintNow, listenToModes, catchUp, later, isUnwatched, isVisiting, onModeChanged, GROUP, BURST_LIMIT, attached, painting, paintedWindow, modeListener, burst, due
local ____interrupt = require("reflex.input.interrupt")
local isInterrupt = ____interrupt.isInterrupt
local ____mode = require("reflex.mode")
local currentMode = ____mode.currentMode
local isOperatorPending = ____mode.isOperatorPending
local ____events = require("reflex.events")
local announce = ____events.announce
local ____try = require("reflex.try")
local tryCall = ____try.tryCall
local ____compat = require("reactive.compat")
local IDLE_EVENT = ____compat.IDLE_EVENT
local isFalseModeChange = ____compat.isFalseModeChange
local showsMessages = ____compat.showsMessages
local waitsWithoutRedraw = ____compat.waitsWithoutRedraw
local watchKeys = ____compat.watchKeys
local ____options = require("reactive.paint.options")
local cedeCursorLine = ____options.cedeCursorLine
local ____painter = require("reactive.paint.painter")
local giveBackGlobals = ____painter.giveBackGlobals
local giveBackOptions = ____painter.giveBackOptions
local isThemeStale = ____painter.isThemeStale
local paint = ____painter.paint
local themeChanged = ____painter.themeChanged
local unpaint = ____painter.unpaint
local ____situation = require("reactive.snapshot.situation")
local currentSituation = ____situation.currentSituation
local forgetOperator = ____situation.forgetOperator
local setState = ____situation.setState
local ____transitions = require("reactive.runtime.transitions")
local enterMode = ____transitions.enterMode
local hasModeCallbacks = ____transitions.hasModeCallbacks
local knownMode = ____transitions.knownMode
local startInMode = ____transitions.startInMode
function isAttached()
    return attached
end
function rethrow(problem)
    if not isInterrupt(problem) then
        error(problem, 0)
    end
    paintedWindow = nil
end
function on(events, listen, pattern)
    local function callback(event)
        local ok, problem = tryCall(function() return listen(event) end)
        if not ok then
            rethrow(problem)
        end
    end
    return vim.api.nvim_create_autocmd(events, {group = GROUP, pattern = pattern, desc = "Paint highlight presets", callback = callback})
end
function paintNow(reach)
    if reach == nil then
        reach = "tab"
    end
    if not isAttached() then
        return
    end
    if painting then
        later()
        return
    end
    local mode = currentMode()
    paintedWindow = vim.api.nvim_get_current_win()
    painting = true
    local ok, outcome = tryCall(function() return paint(
        currentSituation(mode),
        reach
    ) end)
    painting = false
    if not ok then
        error(outcome, 0)
    end
    if not isAttached() then
        unpaint()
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
    if modeListener ~= nil then
        return
    end
    startInMode(currentMode())
    if not isOperatorPending(knownMode()) then
        forgetOperator()
    end
    modeListener = on("ModeChanged", onModeChanged)
end
function catchUp()
    if not attached then
        return
    end
    burst = 0
    if due.theme then
        themeChanged()
    end
    due.theme = false
    listenToModes()
    enterMode(currentMode())
    paintNow()
    if due.redraw and waitsWithoutRedraw(currentMode()) and not showsMessages() then
        vim.cmd("redraw")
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
    burst = burst + 1
    if burst == BURST_LIMIT / 2 then
        later()
    end
    return burst > BURST_LIMIT or vim.fn.reg_executing() ~= ""
end
function isVisiting()
    return vim.api.nvim_get_current_win() ~= paintedWindow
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
        paintNow()
    end
    if from == "c" then
        later()
    end
    if not unwatched or hasModeCallbacks() or modeListener == nil then
        return
    end
    vim.api.nvim_del_autocmd(modeListener)
    modeListener = nil
end
--- Paints every window at once, for a change of presets or states.
function ____exports.update()
    burst = 0
    listenToModes()
    paintNow("everywhere")
end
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
attached = false
painting = false
burst = 0
due = {scheduled = false, redraw = false, theme = false}
local function onWindowEvent(____bindingPattern0)
    local event
    event = ____bindingPattern0.event
    if not isUnwatched() and (event == "WinEnter" or not isVisiting()) then
        paintNow("colors")
    end
    later()
end
local function onOptionSet(____bindingPattern0)
    local match
    match = ____bindingPattern0.match
    if painting then
        return
    end
    if match == "cursorline" then
        cedeCursorLine(vim.api.nvim_get_current_win())
    else
        later()
    end
end
local function onIdle()
    if isVisiting() or currentMode() ~= knownMode() or isThemeStale() then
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
        local state = ____value[1]
        local enter = ____value[2]
        local leave = ____value[3]
        local isUserEvent = ____value[4]
        local function follow(____bindingPattern0)
            local match
            local event
            event = ____bindingPattern0.event
            match = ____bindingPattern0.match
            if not setState(state, (isUserEvent and match or event) == enter) then
                return
            end
            if state ~= "jump2d" and isUnwatched() then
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
    attached = true
    vim.api.nvim_create_augroup(GROUP, {clear = true})
    vim.api.nvim_create_augroup(GROUP .. ".leftovers", {clear = true})
    startInMode(currentMode())
    modeListener = on("ModeChanged", onModeChanged)
    on({"WinEnter", "BufEnter", "BufWinEnter"}, onWindowEvent)
    on({"WinNew", "FileType", "TermOpen", "SessionLoadPost"}, later)
    on("OptionSet", onOptionSet, WATCHED_OPTIONS)
    on(IDLE_EVENT, onIdle)
    on("ColorScheme", onColorScheme)
    on(
        "ColorSchemePre",
        function()
            giveBackGlobals()
            later()
        end
    )
    listenToStates()
    watchKeys(later)
    ____exports.update()
end
function ____exports.detach()
    attached = false
    modeListener = nil
    vim.api.nvim_create_augroup(GROUP, {clear = true})
    watchKeys()
    for ____, ____value in ipairs(STATE_EVENTS) do
        local state = ____value[1]
        setState(state, false)
    end
    forgetOperator()
    local group = vim.api.nvim_create_augroup(GROUP .. ".leftovers", {clear = true})
    local desc = "Give back the options that highlight presets borrowed"
    vim.api.nvim_create_autocmd({"BufWinEnter", "SessionLoadPost"}, {group = group, desc = desc, callback = giveBackOptions})
    if unpaint() then
        announce("ReactiveChanged")
    end
end
return ____exports
