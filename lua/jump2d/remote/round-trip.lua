-- Generated from src/jump2d/remote/round-trip.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____windows = require("jump2d.screen.windows")
local inWindow = ____windows.inWindow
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
--- Puts the cursor on the spot. Returns a function that brings it back.
function ____exports.leaveFor(____bindingPattern0)
    local column
    local line
    local win_id
    win_id = ____bindingPattern0.win_id
    line = ____bindingPattern0.line
    column = ____bindingPattern0.column
    local home = vim.api.nvim_get_current_win()
    local previous = vim.fn.win_getid(vim.fn.winnr("#"))
    local restorers = {
        rememberView(win_id),
        rememberView(home)
    }
    enter(win_id)
    vim.api.nvim_win_set_cursor(win_id, {line, column - 1})
    return function()
        for ____, restore in ipairs(restorers) do
            restore()
        end
        if home == vim.api.nvim_get_current_win() then
            return
        end
        if previous ~= 0 then
            enter(previous)
        end
        enter(home)
    end
end
return ____exports
