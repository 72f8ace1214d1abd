-- Generated from src/jump/jumping.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local __TS__StringIncludes = require("reflex.lualib").__TS__StringIncludes
local ____exports = {}
local unlessInterrupted = require("reflex.input.interrupt").unlessInterrupted
local ____keycodes = require("reflex.input.keycodes")
local ESCAPE = ____keycodes.ESCAPE
local isSpecialKey = ____keycodes.isSpecialKey
local ____mode = require("reflex.mode")
local currentMode = ____mode.currentMode
local isOperatorPending = ____mode.isOperatorPending
local ____state = require("jump.state")
local hasMovedOn = ____state.hasMovedOn
local setJumping = ____state.setJumping
local state = ____state.state
local uv = require("reflex.compat").uv
local ____events = require("reflex.events")
local announce = ____events.announce
local announceEnd = ____events.announceEnd
local ____highlight = require("jump.view.highlight")
local clearHighlight = ____highlight.clearHighlight
local highlight = ____highlight.highlight
local GROUP = "reflex.jump.jumping"
local LONGEST_DELAY_MS = 2 ^ 31
local namespace = vim.api.nvim_create_namespace(GROUP)
local nextKey = {isOurs = false}
local highlightTimer = uv.new_timer()
local idleTimer = uv.new_timer()
--- Changes with the window, the buffer, its text and the cursor.
local function situation()
    local ____vim_0 = vim
    local api = ____vim_0.api
    local line, col = unpack(
        api.nvim_win_get_cursor(0),
        1,
        2
    )
    return (((((((tostring(api.nvim_get_current_win()) .. " ") .. tostring(api.nvim_get_current_buf())) .. " ") .. tostring(api.nvim_buf_get_changedtick(0))) .. " ") .. tostring(line)) .. " ") .. tostring(col)
end
function ____exports.stop()
    if not setJumping(state, nil) then
        return
    end
    highlightTimer:stop()
    idleTimer:stop()
    clearHighlight()
    vim.on_key(nil, namespace)
    vim.api.nvim_create_augroup(GROUP, {clear = true})
    announceEnd("MiniJumpStop")
end
function ____exports.isLeft()
    return state.jumping ~= nil and hasMovedOn(
        state,
        situation(),
        currentMode()
    )
end
--- Also called before each jump, because no event fires between the keys of `:normal`.
function ____exports.stopIfLeft()
    if ____exports.isLeft() then
        ____exports.stop()
    end
end
function ____exports.expectOwnKey()
    nextKey.isOurs = state.jumping ~= nil
end
--- Before 0.10 only the keys that a mapping stands for are told, so a command that is not ours is taken for a mapped <Esc>.
local function isEscape(key, typed)
    local ____temp_3 = key == ESCAPE
    if not ____temp_3 then
        local ____opt_1 = typed
        ____temp_3 = ____opt_1 and __TS__StringIncludes(typed, ESCAPE)
    end
    if ____temp_3 then
        return true
    end
    local mayBeMapping = typed == nil and not nextKey.isOurs and (key == ":" or isSpecialKey(key))
    return mayBeMapping and vim.fn.maparg("<Esc>", "n", false, true).lhs ~= nil
end
local function onKey(key, typed)
    if isEscape(key, typed) then
        ____exports.stop()
    end
    if isSpecialKey(key) then
        nextKey.isOurs = false
    end
end
local function watch()
    local group = vim.api.nvim_create_augroup(GROUP, {clear = true})
    local desc = "Stop jumping"
    vim.api.nvim_create_autocmd({"CursorMoved", "ModeChanged", "TextChanged"}, {group = group, desc = desc, callback = ____exports.stopIfLeft})
    vim.api.nvim_create_autocmd({"BufLeave", "WinLeave", "InsertEnter"}, {group = group, desc = desc, buffer = 0, callback = ____exports.stop})
    vim.api.nvim_create_autocmd("User", {group = group, desc = desc, pattern = "Jump2dStart", callback = ____exports.stop})
    vim.on_key(
        function(key, typed) return unlessInterrupted(function() return onKey(key, typed) end) end,
        namespace
    )
end
local function after(timer, delayMs, run)
    local owner = state.jumping
    local function runIfCurrent()
        ____exports.stopIfLeft()
        if state.jumping == owner then
            unlessInterrupted(run)
        end
    end
    timer:start(
        math.floor(math.min(delayMs, LONGEST_DELAY_MS)),
        0,
        function() return vim.schedule(runIfCurrent) end
    )
end
--- Starts or prolongs jumping, with the cursor where a jump has just put it.
function ____exports.noteJump(search, config, repeatable)
    local mode = currentMode()
    local ____setJumping_8 = setJumping
    local ____state_7 = state
    local ____isOperatorPending_result_6
    if isOperatorPending(mode) then
        ____isOperatorPending_result_6 = {mode = mode, isRepeatable = false}
    else
        local ____situation_result_5 = situation()
        local ____temp_4
        if config.repeat_with == "same" then
            ____temp_4 = nil
        else
            ____temp_4 = mode
        end
        ____isOperatorPending_result_6 = {situation = ____situation_result_5, mode = ____temp_4, isRepeatable = repeatable}
    end
    local isStart = not ____setJumping_8(____state_7, ____isOperatorPending_result_6)
    local function show()
        local ____temp_9
        if config.highlight == "ahead" then
            ____temp_9 = require("jump.view.ahead").markTargets(config)
        else
            ____temp_9 = highlight(search, config)
        end
        return ____temp_9
    end
    if config.highlight == "none" then
        clearHighlight()
    elseif state.highlight or config.delay.highlight == 0 then
        show()
    else
        after(highlightTimer, config.delay.highlight, show)
    end
    after(idleTimer, config.delay.idle_stop, ____exports.stop)
    if isStart then
        watch()
        announce("MiniJumpStart")
    end
    announce("MiniJumpJump")
end
return ____exports
