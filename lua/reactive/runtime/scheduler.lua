-- Generated from src/reactive/runtime/scheduler.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local isOn, catchUp, painter, deferred, burst
local ____compat = require("reflex.core.compat")
local has = ____compat.has
local ____errors = require("reflex.core.errors")
local isInterrupt = ____errors.isInterrupt
local tryCall = ____errors.tryCall
local announce = require("reflex.core.message.events").announce
local currentMode = require("reflex.core.mode").currentMode
local ____compat = require("reactive.compat")
local showsMessages = ____compat.showsMessages
local waitsWithoutRedraw = ____compat.waitsWithoutRedraw
local ____transitions = require("reactive.runtime.transitions")
local enterMode = ____transitions.enterMode
local showsEndedSelection = ____transitions.showsEndedSelection
local ____update = require("reactive.runtime.update")
local clear = ____update.clear
local update = ____update.update
function isOn()
    return painter.isOn
end
--- `<C-c>` can break off a paint anywhere. That is no error, and the next idle moment makes up for it.
function ____exports.rethrow(problem)
    if not isInterrupt(problem) then
        error(problem, 0)
    end
    painter.window = nil
end
function ____exports.paintNow(cause, mode)
    if cause == nil then
        cause = "other"
    end
    if mode == nil then
        mode = currentMode()
    end
    if not isOn() then
        return
    end
    if painter.isBusy then
        ____exports.later()
        return
    end
    painter.window, painter.isBusy = vim.api.nvim_get_current_win(), true
    local ok, outcome = tryCall(function() return update(mode, cause) end)
    painter.isBusy = false
    if not ok then
        error(outcome, 0)
    end
    if not isOn() then
        clear()
        return
    end
    if outcome.screenChanged and waitsWithoutRedraw(mode) then
        deferred.needsRedraw = true
        ____exports.later()
    end
    if outcome.snapshotChanged then
        announce("ReactiveChanged")
    end
end
function catchUp()
    if not isOn() then
        return
    end
    ____exports.endBurst()
    enterMode(currentMode())
    ____exports.paintNow()
    if not deferred.needsRedraw or not waitsWithoutRedraw(currentMode()) then
        return
    end
    if not showsMessages() and not showsEndedSelection() then
        vim.cmd("redraw")
    end
    if has.privateRedraw then
        require("reactive.paint.redraw").runWaitingJob()
    end
end
--- Paints once Neovim has finished what it is doing, before the user sees the screen.
function ____exports.later()
    if deferred.isScheduled then
        return
    end
    deferred.isScheduled = true
    vim.schedule(function()
        local ok, problem = tryCall(catchUp)
        deferred.needsRedraw = false
        deferred.isScheduled = false
        if not ok then
            ____exports.rethrow(problem)
        end
    end)
end
function ____exports.endBurst()
    burst.events = 0
end
____exports.GROUP = "reflex.reactive"
--- After this many events without a pause, as in `:%normal`, nobody is watching.
local BURST_LIMIT = 100
painter = {isOn = false, isBusy = false, window = nil}
deferred = {isScheduled = false, needsRedraw = false}
burst = {events = 0}
function ____exports.setOn(wanted)
    painter.isOn = wanted
end
function ____exports.isPainting()
    return painter.isBusy
end
--- Plugins visit other windows without WinEnter, and mostly come straight back.
function ____exports.isVisiting()
    return vim.api.nvim_get_current_win() ~= painter.window
end
function ____exports.runSafely(run)
    local ok, problem = tryCall(run)
    if not ok then
        ____exports.rethrow(problem)
    end
end
function ____exports.on(names, listen, pattern)
    local function callback(event)
        return ____exports.runSafely(function() return listen(event) end)
    end
    return vim.api.nvim_create_autocmd(names, {group = ____exports.GROUP, pattern = pattern, desc = "Paint highlight presets", callback = callback})
end
--- Runs `work` at Neovim's next pause, unless we have been stopped by then.
function ____exports.atPause(work)
    vim.schedule(function() return isOn() and ____exports.runSafely(work) end)
end
function ____exports.isInBurst()
    return burst.events > BURST_LIMIT
end
--- Counts an event, and says whether nobody could see it painted.
function ____exports.isUnwatched()
    local ____burst_0, ____events_1 = burst, "events"
    local ____burst_events_2 = ____burst_0[____events_1] + 1
    ____burst_0[____events_1] = ____burst_events_2
    if ____burst_events_2 == BURST_LIMIT / 2 then
        ____exports.later()
    end
    return ____exports.isInBurst() or vim.fn.reg_executing() ~= ""
end
return ____exports
