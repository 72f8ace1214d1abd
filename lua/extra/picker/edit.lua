-- Generated from src/extra/picker/edit.ts by `npm run build`. Do not edit.
local ____exports = {}
local uv = require("reflex.core.compat").uv
local tryCall = require("reflex.core.errors").tryCall
local keycodes = require("reflex.core.keys").keycodes
local showError = require("reflex.core.message.notify").showError
local currentMode = require("reflex.core.mode").currentMode
local ____paths = require("reflex.core.text.paths")
local isUri = ____paths.isUri
local isWindowsPath = ____paths.isWindowsPath
local ____item = require("extra.picker.item")
local locate = ____item.locate
local pathOfPlace = ____item.pathOfPlace
--- The `:edit` or `:buffer` that Neovim has a question about, and what follows it. Keys cannot hold either.
local deferred = {}
---
-- @public Called by the keys of `runOrAsk`.
function ____exports.deferredCommand()
    return deferred.command
end
---
-- @public Called by that command.
function ____exports.arriveDeferred()
    local ____opt_0 = deferred.arrive
    if ____opt_0 ~= nil then
        ____opt_0()
    end
end
--- Runs a command that shows a buffer, and then `arrive`. Called from Lua, it would throw E325 at a swap file and leave
-- the file open for writing. So it is made to give up there, and is run again as if typed.
local function runOrAsk(name, argument, arrive)
    local hasSwapFile = false
    local origin = vim.api.nvim_get_current_buf()
    local function callback()
        if vim.v.swapchoice ~= "" then
            return
        end
        vim.v.swapchoice = "q"
        hasSwapFile = true
    end
    local watch = vim.api.nvim_create_autocmd("SwapExists", {callback = callback})
    local ok, problem = tryCall(function() return vim.api.nvim_command((name .. " ") .. argument) end)
    vim.api.nvim_del_autocmd(watch)
    if not hasSwapFile then
        arrive()
    end
    if not ok then
        error(problem, 0)
    end
    if not hasSwapFile then
        return
    end
    if name == "edit" and vim.api.nvim_get_current_buf() ~= origin then
        vim.cmd("silent! bwipeout " .. tostring(origin))
    end
    deferred.command = (name .. " +lua\\ require'extra.picker.edit'.arriveDeferred() ") .. argument
    deferred.arrive = arrive
    vim.api.nvim_feedkeys(
        keycodes("<Cmd>execute v:lua.require'extra.picker.edit'.deferredCommand()<CR>"),
        "in",
        false
    )
end
local function recordJump()
    vim.cmd(currentMode() == "t" and "mark '" or "normal! m'")
end
local function moveCursor(____bindingPattern0)
    local col
    local lnum
    lnum = ____bindingPattern0.lnum
    col = ____bindingPattern0.col
    if col == nil then
        col = 1
    end
    if lnum == nil then
        return
    end
    local line = math.max(
        1,
        math.min(
            lnum,
            vim.api.nvim_buf_line_count(0)
        )
    )
    vim.api.nvim_win_set_cursor(
        0,
        {
            line,
            math.max(0, col - 1)
        }
    )
    if vim.fn.foldclosed(line) > 0 then
        vim.cmd("foldopen!")
    end
    vim.cmd("silent! normal! zz")
end
local function bufferOf(____bindingPattern0)
    local path
    local bufnr
    bufnr = ____bindingPattern0.bufnr
    path = ____bindingPattern0.path
    return bufnr or (vim.fn.bufexists(path) == 1 and vim.fn.bufadd(path) or nil)
end
--- A buffer that was only added, as by `:args`, need never have had a file.
local function isGone(place, buffer)
    if buffer ~= nil and vim.api.nvim_buf_is_loaded(buffer) then
        return false
    end
    local path = pathOfPlace(place)
    local needsFile = place.path ~= nil or place.lnum ~= nil
    return needsFile and path ~= "" and not isUri(path) and not uv.fs_stat(path)
end
--- The shorter name is the one that `:ls` and the status line show.
local function editArgument(path)
    local relative = vim.fn.fnamemodify(path, ":.")
    local name = (string.match(relative, "^[~$]")) == nil and relative or path
    return vim.fn.fnameescape(isWindowsPath(path) and (string.gsub(name, "\\", "/")) or name)
end
--- Goes as near as the line and column still exist. With `tagName`, `<C-t>` comes back.
function ____exports.goToPlace(wanted, tagName)
    local place = locate(wanted)
    local buffer = place and bufferOf(place)
    if not place or isGone(place, buffer) then
        local what = place and vim.fn.fnamemodify(
            pathOfPlace(place),
            ":~:."
        ) or "the buffer of this item"
        showError("extra", what .. " no longer exists")
        return
    end
    local from = vim.fn.getpos(".")
    from[1] = vim.api.nvim_get_current_buf()
    local function arrive()
        if bufferOf(place) ~= vim.api.nvim_get_current_buf() then
            return
        end
        if place.path ~= nil and vim.bo.buftype == "" then
            vim.bo.buflisted = true
        end
        if tagName ~= nil then
            vim.fn.settagstack(0, {items = {{tagname = tagName, from = from}}}, "t")
        end
        moveCursor(place)
    end
    recordJump()
    if buffer == from[1] then
        arrive()
    elseif buffer == nil then
        runOrAsk(
            "edit",
            editArgument(place.path),
            arrive
        )
    else
        runOrAsk(
            "buffer",
            tostring(buffer),
            arrive
        )
    end
end
return ____exports
