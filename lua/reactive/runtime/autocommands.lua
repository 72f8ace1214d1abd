-- Generated from src/reactive/runtime/autocommands.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local announce = require("reflex.core.message.events").announce
local noteCursorLine = require("reactive.paint.options").noteCursorLine
local ____situation = require("reactive.snapshot.situation")
local forgetOperator = ____situation.forgetOperator
local setState = ____situation.setState
local SENTINEL = require("reactive.winhighlight").SENTINEL
local ____modes = require("reactive.runtime.modes")
local followModes = ____modes.followModes
local listenToModes = ____modes.listenToModes
local stopFollowingModes = ____modes.stopFollowingModes
local ____scheduler = require("reactive.runtime.scheduler")
local atPause = ____scheduler.atPause
local endBurst = ____scheduler.endBurst
local GROUP = ____scheduler.GROUP
local isPainting = ____scheduler.isPainting
local isUnwatched = ____scheduler.isUnwatched
local isVisiting = ____scheduler.isVisiting
local later = ____scheduler.later
local on = ____scheduler.on
local paintNow = ____scheduler.paintNow
local setOn = ____scheduler.setOn
local ____update = require("reactive.runtime.update")
local clear = ____update.clear
local themeChanged = ____update.themeChanged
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
    if isPainting() then
        return
    end
    if match == "cursorline" then
        noteCursorLine(
            vim.api.nvim_get_current_win(),
            vim.v.option_command == "set"
        )
    else
        later()
    end
end
local function paintTheme()
    themeChanged()
    paintNow()
end
local function onColorScheme()
    paintTheme()
    atPause(paintTheme)
end
--- For a change of presets or states, which is painted even in a macro.
function ____exports.paintAtOnce(cause)
    endBurst()
    listenToModes()
    paintNow(cause)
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
    vim.api.nvim_create_augroup(GROUP, {clear = true})
    vim.api.nvim_create_augroup(GROUP .. ".leftovers", {clear = true})
    setOn(true)
    followModes()
    on({"WinEnter", "BufEnter", "BufWinEnter"}, onWindowEvent)
    on({"WinNew", "FileType", "TermOpen", "SessionLoadPost"}, later)
    on("OptionSet", onOptionSet, WATCHED_OPTIONS)
    on("ColorScheme", onColorScheme)
    on(
        "ColorSchemePre",
        function()
            require("reactive.paint.globals").restoreGroups()
            later()
        end
    )
    listenToStates()
    vim.api.nvim_set_hl(0, SENTINEL, {bold = true})
    ____exports.paintAtOnce("setup")
end
function ____exports.detach()
    setOn(false)
    stopFollowingModes()
    vim.api.nvim_create_augroup(GROUP, {clear = true})
    for ____, ____value in ipairs(STATE_EVENTS) do
        local name = ____value[1]
        setState(name, false)
    end
    forgetOperator()
    local group = vim.api.nvim_create_augroup(GROUP .. ".leftovers", {clear = true})
    local desc = "Restore the options that highlight presets set"
    vim.api.nvim_create_autocmd(
        {"BufWinEnter", "SessionLoadPost"},
        {
            group = group,
            desc = desc,
            callback = function() return require("reactive.paint.restore").restoreOptions() end
        }
    )
    if clear() then
        announce("ReactiveChanged")
    end
end
return ____exports
