-- Generated from src/reactive/runtime/lifecycle.ts by `npm run build`. Do not edit.
local ____exports = {}
local running = false
--- A stop that comes before the module is required still holds.
local stopped = false
local attached = false
function ____exports.isRunning()
    return running
end
--- Brings the screen in line with the presets and states.
function ____exports.refresh()
    if attached then
        require("reactive.runtime.autocommands").update()
    end
end
local function attach()
    if attached or not running then
        return
    end
    attached = true
    require("reactive.runtime.autocommands").attach()
end
function ____exports.start()
    running = true
    if vim.v.vim_did_enter == 1 then
        attach()
        return
    end
    local group = vim.api.nvim_create_augroup("reflex.reactive.enter", {clear = true})
    vim.api.nvim_create_autocmd("VimEnter", {group = group, once = true, desc = "Paint highlight presets", callback = attach})
end
function ____exports.stop()
    running = false
    stopped = true
    if not attached then
        return
    end
    attached = false
    require("reactive.runtime.autocommands").detach()
end
--- Runs once, when the module is first required.
function ____exports.wake()
    if vim.fn.exists(":ReactiveStop") ~= 2 then
        vim.cmd("runtime plugin/reflex.lua")
    end
    if not stopped then
        ____exports.start()
    end
end
return ____exports
