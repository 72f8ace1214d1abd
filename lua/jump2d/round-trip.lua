-- Generated from src/ by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____mode = require("reflex.mode")
local currentMode = ____mode.currentMode
local isOperatorPending = ____mode.isOperatorPending
local ____input = require("reflex.input")
local isSpecialKey = ____input.isSpecialKey
local ____compat = require("jump2d.compat")
local isOperatorBusy = ____compat.isOperatorBusy
local ____windows = require("jump2d.screen.windows")
local inWindow = ____windows.inWindow
local namespace = vim.api.nvim_create_namespace("reflex.jump2d.remote")
function ____exports.rememberView(window)
    local buffer = vim.api.nvim_win_get_buf(window)
    local view = vim.api.nvim_win_call(
        window,
        function() return vim.fn.winsaveview() end
    )
    local cursorMark = vim.api.nvim_buf_set_extmark(
        buffer,
        namespace,
        view.lnum - 1,
        view.col,
        {strict = false}
    )
    local topMark = vim.api.nvim_buf_set_extmark(
        buffer,
        namespace,
        view.topline - 1,
        0,
        {right_gravity = false}
    )
    local function take(mark)
        local position = vim.api.nvim_buf_get_extmark_by_id(buffer, namespace, mark, {})
        vim.api.nvim_buf_del_extmark(buffer, namespace, mark)
        return position
    end
    local lineCount = vim.api.nvim_buf_line_count(buffer)
    local text = vim.api.nvim_buf_get_lines(buffer, view.lnum - 1, view.lnum, true)[1]
    return function()
        if not vim.api.nvim_buf_is_loaded(buffer) then
            return
        end
        local row, col = unpack(
            take(cursorMark),
            1,
            2
        )
        if row == nil then
            row = view.lnum - 1
        end
        if col == nil then
            col = view.col
        end
        local topRow = unpack(
            take(topMark),
            1,
            1
        )
        if topRow == nil then
            topRow = view.topline - 1
        end
        if not vim.api.nvim_win_is_valid(window) or vim.api.nvim_win_get_buf(window) ~= buffer then
            return
        end
        inWindow(
            window,
            function()
                local isUnmoved = vim.fn.line("$") == lineCount and vim.fn.getline(view.lnum) == text
                local moved = {lnum = row + 1, col = col, topline = topRow + 1, curswant = view.curswant + col - view.col}
                vim.fn.winrestview(isUnmoved and view or __TS__ObjectAssign({}, view, moved))
            end
        )
    end
end
function ____exports.afterOperator(restingMode, finish)
    local listener
    local group = vim.api.nvim_create_augroup("reflex.jump2d.remote", {clear = true})
    local state = {hasStarted = false, isScripted = false, isOver = false}
    local function check(isIdle)
        local mode = currentMode()
        if isOperatorPending(mode) then
            state.hasStarted = true
        end
        if state.isOver or not state.hasStarted or mode ~= restingMode then
            return
        end
        local ____isOperatorBusy_result_0 = isOperatorBusy()
        if ____isOperatorBusy_result_0 == nil then
            ____isOperatorBusy_result_0 = state.isScripted and not isIdle
        end
        if ____isOperatorBusy_result_0 then
            return
        end
        state.isOver = true
        vim.api.nvim_create_augroup("reflex.jump2d.remote", {clear = true})
        vim.schedule(function() return vim.on_key(nil, listener) end)
        finish()
    end
    listener = vim.on_key(function(key)
        local runsScript = key == ":" or isSpecialKey(key) or vim.v.operator == "g@"
        if runsScript and isOperatorPending() then
            state.isScripted = true
        end
        if state.isOver then
            return
        end
        vim.schedule(function() return check(true) end)
        pcall(check, false)
    end)
    local function callback()
        if isOperatorPending() or isOperatorBusy() == false then
            check(false)
        end
    end
    vim.api.nvim_create_autocmd("ModeChanged", {group = group, nested = true, desc = "Return from a remote operator", callback = callback})
end
return ____exports
