-- Generated from src/reactive/glow/operations.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local watchBuffer, state, onBytes
local unlessInterrupted = require("reflex.core.errors").unlessInterrupted
local currentMode = require("reflex.core.mode").currentMode
local ____typed = require("reactive.snapshot.typed")
local isInMacro = ____typed.isInMacro
local latestCommand = ____typed.latestCommand
local noteCommand = ____typed.noteCommand
local ____marks = require("reactive.glow.marks")
local clearGlow = ____marks.clearGlow
local isMarked = ____marks.isMarked
local markedLines = ____marks.markedLines
local showGlow = ____marks.showGlow
local yankedText = ____marks.yankedText
local ____ranges = require("reactive.glow.ranges")
local advance = ____ranges.advance
local afterChange = ____ranges.afterChange
function watchBuffer()
    local buffer = vim.api.nvim_get_current_buf()
    if state.options == nil or state.watched[buffer] ~= nil or vim.bo.buftype == "terminal" then
        return
    end
    local function on_detach()
        state.watched[buffer] = nil
        return nil
    end
    if vim.api.nvim_buf_attach(buffer, false, {on_bytes = onBytes, on_detach = on_detach}) then
        state.watched[buffer] = true
    end
end
local GROUP = "reflex.reactive.glow"
local DEFAULT_DURATION_MS = 300
--- After this many changes by one command, we stop listening. A screen has no room for more.
local MOST_CHANGES = 250
local GROUPS = {
    yank = "ReactiveGlowYank",
    put = "ReactiveGlowPut",
    undo = "ReactiveGlowUndo",
    redo = "ReactiveGlowRedo",
    format = "ReactiveGlowFormat"
}
state = {options = nil, edit = nil, watched = {}}
local function glow(operation, ranges)
    local options = state.options
    if options == nil or options[operation] == false then
        return
    end
    showGlow(
        ranges(),
        GROUPS[operation],
        options.duration or DEFAULT_DURATION_MS
    )
end
local function operationOf(____bindingPattern0)
    local ranges
    local onlyAdds
    local changeNumber
    local command
    command = ____bindingPattern0.command
    changeNumber = ____bindingPattern0.changeNumber
    onlyAdds = ____bindingPattern0.onlyAdds
    ranges = ____bindingPattern0.ranges
    local now = vim.fn.changenr()
    if now ~= changeNumber then
        return now < changeNumber and "undo" or "redo"
    end
    local keys = command and command.keys or ""
    if (string.match(keys, "^[gz%[%]]?[pP]$")) ~= nil then
        return "put"
    end
    if keys == "=" or keys == "gq" or keys == "gw" then
        return "format"
    end
    return onlyAdds and #ranges > 0 and isMarked(ranges[1].from, ranges[#ranges].to) and "put" or nil
end
local function finishEdit()
    local edit = state.edit
    state.edit = nil
    watchBuffer()
    if (edit and edit.buffer) ~= vim.api.nvim_get_current_buf() then
        return
    end
    if edit.command == latestCommand() then
        noteCommand(nil)
    end
    local operation = operationOf(edit)
    if operation == nil then
        return
    end
    local isExact = operation == "put" or operation ~= "format" and edit.count < MOST_CHANGES
    glow(
        operation,
        isExact and (function() return edit.ranges end) or markedLines
    )
end
local function finishSoon()
    vim.schedule(function() return unlessInterrupted(finishEdit) end)
end
--- Returns whether to go on listening.
local function noteChange(buffer, start, oldEnd, newEnd)
    if state.options == nil or buffer ~= vim.api.nvim_get_current_buf() then
        return false
    end
    local command = latestCommand()
    if state.edit == nil then
        finishSoon()
    end
    if isInMacro() then
        state.edit = nil
        return false
    end
    local ____opt_4 = state.edit
    if (____opt_4 and ____opt_4.buffer) ~= buffer or state.edit.command ~= command then
        state.edit = {
            buffer = buffer,
            command = command,
            ranges = {},
            count = 0,
            onlyAdds = true,
            changeNumber = 0
        }
    end
    local edit = state.edit
    edit.ranges = afterChange(edit.ranges, start, oldEnd, newEnd)
    if edit.onlyAdds then
        edit.onlyAdds = vim.deep_equal(start, oldEnd) and (string.match(
            currentMode(),
            "^[iR]"
        )) == nil
    end
    edit.changeNumber = vim.fn.changenr()
    local ____edit_6, ____count_7 = edit, "count"
    local ____edit_count_8 = ____edit_6[____count_7] + 1
    ____edit_6[____count_7] = ____edit_count_8
    return ____edit_count_8 < MOST_CHANGES
end
onBytes = function(_, buffer, _tick, row, col, _byte, oldRows, oldCols, _oldBytes, newRows, newCols)
    local start = {row, col}
    local oldEnd, newEnd = advance(start, oldRows, oldCols), advance(start, newRows, newCols)
    if unlessInterrupted(function() return noteChange(buffer, start, oldEnd, newEnd) end) ~= false then
        return false
    end
    state.watched[buffer] = nil
    return true
end
local function onYank()
    if vim.api.nvim_eval("v:event.operator") == "y" and not isInMacro() then
        glow("yank", yankedText)
    end
end
--- Without options, stops.
function ____exports.setGlow(options)
    local wasOn = state.options ~= nil
    state.options = options
    watchBuffer()
    if wasOn == (options ~= nil) then
        return
    end
    local group = vim.api.nvim_create_augroup(GROUP, {clear = true})
    if options == nil then
        clearGlow()
        return
    end
    local function on(event, listen)
        local function callback()
            unlessInterrupted(listen)
        end
        vim.api.nvim_create_autocmd(event, {group = group, desc = "Show what an operation touched", callback = callback})
    end
    on("TextYankPost", onYank)
    on("BufEnter", watchBuffer)
end
return ____exports
