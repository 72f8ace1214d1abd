-- Generated from src/reactive/runtime/autocommands.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local announce = require("reflex.core.message.events").announce
local noteCursorLine = require("reactive.paint.options").noteCursorLine
local forgetOperator = require("reactive.snapshot.situation").forgetOperator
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
local runSafely = ____scheduler.runSafely
local setOn = ____scheduler.setOn
local ____update = require("reactive.runtime.update")
local clear = ____update.clear
local noteUnpaintedState = ____update.noteUnpaintedState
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
function ____exports.paintState(name)
    runSafely(function()
        if name ~= "jump2d" and isUnwatched() then
            later()
        elseif noteUnpaintedState(name) then
            announce("ReactiveChanged")
        else
            paintNow()
        end
    end)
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
    vim.api.nvim_set_hl(0, SENTINEL, {bold = true})
    ____exports.paintAtOnce("setup")
end
function ____exports.detach()
    setOn(false)
    stopFollowingModes()
    vim.api.nvim_create_augroup(GROUP, {clear = true})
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
