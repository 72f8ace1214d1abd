-- Generated from src/jump2d/remote/round-trip.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local __TS__ObjectAssign = require("reflex.lualib").__TS__ObjectAssign
local ____exports = {}
local ESCAPE = require("reflex.core.keys").ESCAPE
local ____mode = require("reflex.core.mode")
local currentMode = ____mode.currentMode
local isVisual = ____mode.isVisual
local ____windows = require("jump2d.screen.windows")
local inWindow = ____windows.inWindow
local suspendScrolloff = ____windows.suspendScrolloff
local namespace = vim.api.nvim_create_namespace("reflex.jump2d.remote")
--- Returns a function that puts the window's cursor and view back on the same text, wherever edits have moved it.
local function rememberView(window)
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
--- A visit fires no autocommands. One on BufEnter might start Terminal mode, and the program would get the operator.
local function enter(window)
    if window ~= vim.api.nvim_get_current_win() and vim.api.nvim_win_is_valid(window) then
        vim.cmd(("noautocmd call nvim_set_current_win(" .. tostring(window)) .. ")")
    end
end
--- Leaves Visual mode, if that is the mode. Returns a function that selects from the same text to the cursor again.
function ____exports.suspendSelection()
    local mode, buffer = currentMode(), vim.api.nvim_get_current_buf()
    if not isVisual(mode) then
        return function() return nil end
    end
    local mark = vim.api.nvim_buf_set_extmark(
        buffer,
        namespace,
        vim.fn.line("v") - 1,
        vim.fn.col("v") - 1,
        {strict = false}
    )
    vim.cmd("normal! " .. ESCAPE)
    return function()
        if vim.api.nvim_get_current_buf() ~= buffer then
            return
        end
        local row, col = unpack(
            vim.api.nvim_buf_get_extmark_by_id(buffer, namespace, mark, {}),
            1,
            2
        )
        if row == nil then
            row = 0
        end
        if col == nil then
            col = 0
        end
        vim.api.nvim_buf_del_extmark(buffer, namespace, mark)
        local cursor = vim.fn.getcurpos()
        vim.fn.cursor(row + 1, col + 1)
        vim.cmd("normal! " .. mode)
        vim.fn.setpos(".", cursor)
    end
end
--- Puts the cursor at the position. Returns a function that brings it back.
function ____exports.leaveFor(window, ____bindingPattern0)
    local col
    local line
    line = ____bindingPattern0.line
    col = ____bindingPattern0.col
    local home = vim.api.nvim_get_current_win()
    local previous = vim.fn.win_getid(vim.fn.winnr("#"))
    local restorers = {
        rememberView(window),
        rememberView(home)
    }
    local selectAgain = ____exports.suspendSelection()
    restorers[#restorers + 1] = suspendScrolloff(window)
    enter(window)
    vim.api.nvim_win_set_cursor(window, {line, col - 1})
    return function()
        for ____, restore in ipairs(restorers) do
            restore()
        end
        if home ~= vim.api.nvim_get_current_win() and previous ~= 0 then
            enter(previous)
        end
        enter(home)
        selectAgain()
    end
end
return ____exports
