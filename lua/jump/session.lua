-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____interrupt = require("reflex.input.interrupt")
local unlessInterrupted = ____interrupt.unlessInterrupted
local ____mode = require("reflex.mode")
local currentMode = ____mode.currentMode
local isOperatorPending = ____mode.isOperatorPending
local ____compat = require("reflex.compat")
local uv = ____compat.uv
local ____events = require("reflex.events")
local announce = ____events.announce
local announceEnd = ____events.announceEnd
local ____highlight = require("jump.highlight")
local clearHighlight = ____highlight.clearHighlight
local highlight = ____highlight.highlight
local isHighlighting = ____highlight.isHighlighting
local jump = require("jump")
local GROUP = "reflex.jump.session"
local LONGEST_DELAY_MS = 2 ^ 31
local session
local highlightTimer = uv.new_timer()
local idleTimer = uv.new_timer()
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
    jump.state.jumping = false
    if not session then
        return
    end
    session = nil
    highlightTimer:stop()
    idleTimer:stop()
    clearHighlight()
    vim.api.nvim_create_augroup(GROUP, {clear = true})
    announceEnd("MiniJumpStop")
end
function ____exports.stopIfLeft()
    if not session then
        return
    end
    local mode = currentMode()
    if session.situation == nil then
        if isOperatorPending(mode) then
            return
        end
        session.situation = situation()
        session.mode = "n"
    end
    if session.situation ~= situation() or mode ~= session.mode and mode ~= "c" then
        ____exports.stop()
    end
end
function ____exports.isRepeatable()
    return jump.state.jumping and (session and session.isRepeatable) == true
end
local function watch()
    local group = vim.api.nvim_create_augroup(GROUP, {clear = true})
    local desc = "Stop jumping"
    vim.api.nvim_create_autocmd({"CursorMoved", "ModeChanged", "TextChanged"}, {group = group, desc = desc, callback = ____exports.stopIfLeft})
    vim.api.nvim_create_autocmd({"BufLeave", "WinLeave", "InsertEnter"}, {group = group, desc = desc, buffer = 0, callback = ____exports.stop})
end
local function after(timer, delayMs, run)
    local owner = session
    local function runIfCurrent()
        ____exports.stopIfLeft()
        if session == owner then
            unlessInterrupted(run)
        end
    end
    timer:start(
        math.floor(math.min(delayMs, LONGEST_DELAY_MS)),
        0,
        function() return vim.schedule(runIfCurrent) end
    )
end
function ____exports.noteJump(search, config, repeatable)
    local isStart = session == nil
    local mode = currentMode()
    session = isOperatorPending(mode) and ({mode = mode, isRepeatable = false}) or ({
        situation = situation(),
        mode = mode,
        isRepeatable = repeatable
    })
    jump.state.jumping = true
    if isHighlighting() or config.delay.highlight == 0 then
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
