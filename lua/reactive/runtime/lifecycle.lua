-- Generated from src/reactive/runtime/lifecycle.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
--- `stopped` is for a stop that comes before the module is required, which still holds.
local state = {running = false, stopped = false, attached = false}
function ____exports.isRunning()
    return state.running
end
--- Brings the screen in line with the presets and states.
function ____exports.refresh(cause)
    if cause == nil then
        cause = "setup"
    end
    if state.attached then
        require("reactive.runtime.autocommands").paintAtOnce(cause)
    end
end
local function attach()
    if state.attached or not state.running then
        return
    end
    state.attached = true
    require("reactive.runtime.autocommands").attach()
end
function ____exports.start()
    state.running = true
    if vim.v.vim_did_enter == 1 then
        attach()
        return
    end
    local group = vim.api.nvim_create_augroup("reflex.reactive.enter", {clear = true})
    vim.api.nvim_create_autocmd("VimEnter", {group = group, once = true, desc = "Paint highlight presets", callback = attach})
end
function ____exports.stop()
    state.running = false
    state.stopped = true
    if not state.attached then
        return
    end
    state.attached = false
    require("reactive.runtime.autocommands").detach()
end
--- Runs once, when the module is first required.
function ____exports.startOnLoad()
    if vim.fn.exists(":ReactiveStop") ~= 2 then
        vim.cmd("runtime plugin/reflex.lua")
    end
    if not state.stopped then
        ____exports.start()
    end
end
return ____exports
