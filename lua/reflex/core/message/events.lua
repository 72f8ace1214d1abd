-- Generated from src/reflex/core/message/events.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local has = require("reflex.core.compat").has
local ____errors = require("reflex.core.errors")
local despiteInterrupt = ____errors.despiteInterrupt
local isInterrupt = ____errors.isInterrupt
local unlessInterrupted = ____errors.unlessInterrupted
local notify = require("reflex.core.message.notify").notify
local function hasListeners()
    return vim.fn.exists("#User") == 1
end
local function fire(name, data)
    if not hasListeners() then
        return
    end
    local ____name_1 = name
    local ____has_eventData_0
    if has.eventData then
        ____has_eventData_0 = data
    else
        ____has_eventData_0 = nil
    end
    local options = {pattern = ____name_1, modeline = false, data = ____has_eventData_0}
    local ok, problem = pcall(vim.api.nvim_exec_autocmds, "User", options)
    if ok then
        return
    end
    if isInterrupt(problem) then
        error(problem, 0)
    end
    notify(problem, vim.log.levels.ERROR)
end
--- Fires at most once.
function ____exports.announce(name, data)
    local isHeard = true
    despiteInterrupt(function()
        isHeard = hasListeners()
        return isHeard
    end)
    if isHeard then
        unlessInterrupted(function() return fire(name, data) end)
    end
end
--- For the event that ends something. If `<C-c>` came between its listeners, it is fired again.
function ____exports.announceEnd(name)
    despiteInterrupt(function()
        fire(name)
        hasListeners()
    end)
end
return ____exports
