-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____interrupt = require("reflex.interrupt")
local despiteInterrupt = ____interrupt.despiteInterrupt
function ____exports.announce(name)
    local listeners = {exist = false}
    despiteInterrupt(function()
        local ____temp_0 = vim.fn.exists("#User") == 1
        listeners.exist = ____temp_0
        return ____temp_0
    end)
    if not listeners.exist then
        return
    end
    local ok, problem = pcall(function() return vim.api.nvim_exec_autocmds("User", {pattern = name, modeline = false}) end)
    if not ok then
        vim.schedule(function() return vim.notify(problem, vim.log.levels.ERROR) end)
    end
end
return ____exports
