-- Generated from src/reflex/core/message/events.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____errors = require("reflex.core.errors")
local despiteInterrupt = ____errors.despiteInterrupt
local isInterrupt = ____errors.isInterrupt
local unlessInterrupted = ____errors.unlessInterrupted
local notify = require("reflex.core.message.notify").notify
local function hasListeners()
    return vim.fn.exists("#User") == 1
end
local function fire(name)
    if not hasListeners() then
        return
    end
    local ok, problem = pcall(function() return vim.api.nvim_exec_autocmds("User", {pattern = name, modeline = false}) end)
    if ok then
        return
    end
    if isInterrupt(problem) then
        error(problem, 0)
    end
    notify(problem, vim.log.levels.ERROR)
end
--- Fires at most once.
function ____exports.announce(name)
    local isHeard = true
    despiteInterrupt(function()
        isHeard = hasListeners()
        return isHeard
    end)
    if isHeard then
        unlessInterrupted(function() return fire(name) end)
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
