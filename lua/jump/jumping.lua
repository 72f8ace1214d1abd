-- Generated from src/jump/jumping.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local unlessInterrupted = require("reflex.input.interrupt").unlessInterrupted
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
    vim.api.nvim_create_augroup(GROUP, {clear = true})
    announceEnd("MiniJumpStop")
end
--- Also called before each jump, because no event fires between the keys of `:normal`.
function ____exports.stopIfLeft()
    if state.jumping and hasMovedOn(
        state,
        situation(),
        currentMode()
    ) then
        ____exports.stop()
    end
end
local function watch()
    local group = vim.api.nvim_create_augroup(GROUP, {clear = true})
    local desc = "Stop jumping"
    vim.api.nvim_create_autocmd({"CursorMoved", "ModeChanged", "TextChanged"}, {group = group, desc = desc, callback = ____exports.stopIfLeft})
    vim.api.nvim_create_autocmd({"BufLeave", "WinLeave", "InsertEnter"}, {group = group, desc = desc, buffer = 0, callback = ____exports.stop})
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
    local isStart = not setJumping(
        state,
        isOperatorPending(mode) and ({mode = mode, isRepeatable = false}) or ({
            situation = situation(),
            mode = mode,
            isRepeatable = repeatable
        })
    )
    if state.highlight or config.delay.highlight == 0 then
        highlight(search, config)
    else
        after(
            highlightTimer,
            config.delay.highlight,
            function() return highlight(search, config) end
        )
    end
    after(idleTimer, config.delay.idle_stop, ____exports.stop)
    if isStart then
        watch()
        announce("MiniJumpStart")
    end
    announce("MiniJumpJump")
end
return ____exports
