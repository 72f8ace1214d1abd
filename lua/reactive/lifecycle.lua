-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local running = false
local stopped = false
local attached = false
local function events()
    return require("reactive.events")
end
function ____exports.isRunning()
    return running
end
function ____exports.refresh()
    if attached then
        events().update()
    end
end
local function attach()
    if attached or not running then
        return
    end
    attached = true
    events().attach()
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
    events().detach()
end
function ____exports.wake()
    if vim.fn.exists(":ReactiveStop") ~= 2 then
        vim.cmd("runtime plugin/reflex.lua")
    end
    if not stopped then
        ____exports.start()
    end
end
return ____exports
