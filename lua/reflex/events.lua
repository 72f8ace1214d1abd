-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
function ____exports.announce(name)
    if vim.fn.exists("#User") == 0 then
        return
    end
    local ok, problem = pcall(function() return vim.api.nvim_exec_autocmds("User", {pattern = name, modeline = false}) end)
    if not ok then
        vim.schedule(function() return vim.notify(problem, vim.log.levels.ERROR) end)
    end
end
return ____exports
