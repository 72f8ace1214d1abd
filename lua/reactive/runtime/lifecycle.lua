-- Generated from src/reactive/runtime/lifecycle.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local newGroup, isWatched, attach, onStateEvent, followStates, WAITING, STATES, DESC, STATE_EVENTS, state
local ____settings = require("reflex.core.config.settings")
local isVouchedFor = ____settings.isVouchedFor
local sourcePlugin = ____settings.sourcePlugin
function newGroup(name)
    return vim.api.nvim_create_augroup(name, {clear = true})
end
function isWatched()
    return vim.fn.exists("#User#ReactiveChanged") == 1
end
--- Comes before any use of the registry.
function ____exports.loadPresets()
    local config = state.usualConfig
    state.usualConfig = nil
    if not config then
        return
    end
    if state.isWaiting then
        require("reactive.paint.options").leaveCursorLine()
    end
    require("reactive.runtime.setup").setup(config)
end
function attach()
    if state.attached or not state.running then
        return
    end
    ____exports.loadPresets()
    state.attached, state.isWaiting = true, false
    newGroup(WAITING)
    followStates()
    require("reactive.runtime.autocommands").attach()
end
function onStateEvent(____bindingPattern0)
    local match
    local event
    event = ____bindingPattern0.event
    match = ____bindingPattern0.match
    local name, isOn = unpack(STATE_EVENTS[event == "User" and match or event], 1, 2)
    if not require("reactive.snapshot.situation").setState(name, isOn) then
        return
    end
    if state.attached then
        require("reactive.runtime.autocommands").paintState(name)
    elseif state.isWaiting and (name == "unfocused" or isWatched()) then
        attach()
    end
end
function followStates()
    local group, callback = newGroup(STATES), onStateEvent
    local names = {"RecordingEnter", "RecordingLeave", "FocusLost", "FocusGained"}
    local pattern = {"MiniJumpStart", "MiniJumpStop", "Jump2dStart", "Jump2dStop"}
    vim.api.nvim_create_autocmd(names, {group = group, desc = DESC, callback = callback})
    vim.api.nvim_create_autocmd("User", {group = group, pattern = pattern, desc = DESC, callback = callback})
    if vim.fn.reg_recording() ~= "" then
        require("reactive.snapshot.situation").setState("recording", true)
    end
end
WAITING = "reflex.reactive.waiting"
STATES = "reflex.reactive.states"
DESC = "Paint highlight presets"
STATE_EVENTS = {
    RecordingEnter = {"recording", true},
    RecordingLeave = {"recording", false},
    FocusLost = {"unfocused", true},
    FocusGained = {"unfocused", false},
    MiniJumpStart = {"jump", true},
    MiniJumpStop = {"jump", false},
    Jump2dStart = {"jump2d", true},
    Jump2dStop = {"jump2d", false}
}
state = {
    running = false,
    stopped = false,
    attached = false,
    usualConfig = nil,
    hasPresets = false,
    isWaiting = false
}
function ____exports.isRunning()
    return state.running
end
local function attachWhenNeeded()
    if state.attached or not state.running then
        return
    end
    local hasLine = vim.api.nvim_get_option_value("cursorline", {scope = "global"}) == true
    local isBare = hasLine and vim.fn.winnr("$") == 1 and vim.api.nvim_get_mode().mode == "n"
    if state.hasPresets or not isBare or isWatched() then
        attach()
        return
    end
    state.isWaiting = true
    local group = newGroup(WAITING)
    vim.api.nvim_create_autocmd({"ModeChanged", "WinEnter"}, {group = group, desc = DESC, callback = attach})
    vim.api.nvim_create_autocmd(
        "WinNew",
        {
            group = group,
            desc = DESC,
            callback = function() return vim.schedule(attach) end
        }
    )
    local key = {isFirst = true}
    vim.on_key(
        function(typed)
            local isReplace = typed == "r" and key.isFirst and state.isWaiting
            key.isFirst = false
            if not isReplace then
                return
            end
            attach()
            require("reactive.runtime.modes").followKey(typed)
        end,
        vim.api.nvim_create_namespace("reflex.reactive")
    )
    vim.schedule(function()
        if not state.isWaiting then
            return
        end
        require("reactive.paint.namespaces").fillPool()
        followStates()
        local function callback()
            key.isFirst = true
        end
        vim.api.nvim_create_autocmd(
            require("reactive.compat").IDLE_EVENT,
            {group = group, desc = DESC, callback = callback}
        )
    end)
end
--- Brings the screen in line with the presets and states.
function ____exports.refresh(cause)
    if cause == nil then
        cause = "setup"
    end
    state.hasPresets = true
    if state.attached then
        require("reactive.runtime.autocommands").paintAtOnce(cause)
    elseif state.isWaiting then
        attach()
    end
end
function ____exports.setup(config)
    if isVouchedFor(config) and not state.attached and not state.hasPresets then
        local wasWaiting = state.isWaiting
        state.usualConfig, state.isWaiting = config, false
        if wasWaiting then
            attachWhenNeeded()
        end
        return
    end
    ____exports.loadPresets()
    require("reactive.runtime.setup").setup(config)
    ____exports.refresh()
end
function ____exports.snapshot()
    if not state.isWaiting then
        return require("reactive.runtime.update").currentSnapshot()
    end
    return {
        mode = "n",
        states = vim.deepcopy(require("reactive.snapshot.situation").currentSituation().states),
        winhl = {},
        hl = {}
    }
end
function ____exports.start()
    if state.running then
        return
    end
    state.running = true
    if vim.v.vim_did_enter == 1 then
        attachWhenNeeded()
    else
        vim.api.nvim_create_autocmd(
            "VimEnter",
            {
                group = newGroup(WAITING),
                desc = DESC,
                callback = attachWhenNeeded
            }
        )
    end
end
function ____exports.stop()
    local wasAttached = state.attached
    state.running, state.stopped, state.attached, state.isWaiting = false, true, false, false
    newGroup(WAITING)
    newGroup(STATES)
    for ____, ____temp_0 in pairs(STATE_EVENTS) do
        local name
        name = ____temp_0[1]
        require("reactive.snapshot.situation").setState(name, false)
    end
    if wasAttached then
        require("reactive.runtime.autocommands").detach()
    end
end
--- Runs once, when the module is first required.
function ____exports.startOnLoad()
    sourcePlugin()
    if not state.stopped then
        ____exports.start()
    end
end
return ____exports
