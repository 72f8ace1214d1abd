-- Generated from src/extra/words/persistent.ts by `npm run build`. Do not edit.
local ____exports = {}
local namespace = require("extra.words.highlighter").namespace
local ____marks = require("extra.words.marks")
local searchesOf = ____marks.searchesOf
local visitMarks = ____marks.visitMarks
local SHAPING_OPTIONS = {
    "sign_text",
    "virt_lines",
    "line_hl_group",
    "number_hl_group",
    "cursorline_hl_group"
}
--- Neovim 0.7 shows virtual lines at both ends of a mark, so they get a mark of their own that has no end.
local function setPersistentMark(buffer, row, col, options)
    local lines = {}
    local rest = {}
    for name, value in pairs(options) do
        (vim.startswith(name, "virt_lines") and lines or rest)[name] = value
    end
    vim.api.nvim_buf_set_extmark(
        buffer,
        namespace,
        row,
        col,
        rest
    )
    if lines.virt_lines ~= nil then
        vim.api.nvim_buf_set_extmark(
            buffer,
            namespace,
            row,
            col,
            lines
        )
    end
end
--- For each buffer that has such marks, the 'changedtick' at which they were right.
local placedAt = {}
local due = {}
function ____exports.needsPersistentMark(options)
    for ____, name in ipairs(SHAPING_OPTIONS) do
        if options[name] ~= nil then
            return true
        end
    end
    return options.virt_text_pos == "inline"
end
local function isMarked(buffer, line, col)
    local position = {line - 1, col - 1}
    return #vim.api.nvim_buf_get_extmarks(
        buffer,
        namespace,
        position,
        position,
        {details = false}
    ) > 0
end
--- Removes every mark, and returns the places of those in view. The others come back when they are next drawn.
local function takeMarks(buffer)
    local places = {}
    for ____, window in ipairs(vim.fn.win_findbuf(buffer)) do
        local top = {
            vim.fn.line("w0", window) - 1,
            0
        }
        local belowBottom = {
            vim.fn.line("w$", window),
            0
        }
        for ____, ____value in ipairs(vim.api.nvim_buf_get_extmarks(
            buffer,
            namespace,
            top,
            belowBottom,
            {details = false}
        )) do
            local row = ____value[2]
            local col = ____value[3]
            places[#places + 1] = {line = row + 1, col = col + 1}
        end
    end
    vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
    return places
end
local function place(buffer)
    local places = due[buffer] or ({})
    local wasRightAt = placedAt[buffer]
    due[buffer] = nil
    placedAt[buffer] = nil
    if not vim.api.nvim_buf_is_loaded(buffer) then
        return
    end
    local searches = searchesOf(buffer)
    local tick = vim.api.nvim_buf_get_changedtick(buffer)
    if tick ~= wasRightAt or #searches == 0 then
        for ____, kept in ipairs(takeMarks(buffer)) do
            places[#places + 1] = kept
        end
    end
    if #searches == 0 then
        return
    end
    placedAt[buffer] = tick
    for ____, ____value in ipairs(places) do
        local line = ____value.line
        local col = ____value.col
        do
            local __continue21
            repeat
                if line > vim.api.nvim_buf_line_count(buffer) or isMarked(buffer, line, col) then
                    __continue21 = true
                    break
                end
                visitMarks(
                    buffer,
                    searches,
                    {line = line, fromCol = col, toCol = col},
                    function(____bindingPattern0, options)
                        local from_col
                        from_col = ____bindingPattern0.from_col
                        if from_col == col and ____exports.needsPersistentMark(options) then
                            setPersistentMark(buffer, line - 1, col - 1, options)
                        end
                    end
                )
                __continue21 = true
            until true
            if not __continue21 then
                break
            end
        end
    end
end
local function schedulePlacing(buffer)
    if due[buffer] ~= nil then
        return
    end
    due[buffer] = {}
    vim.schedule(function() return place(buffer) end)
end
--- A match at this line and byte column, both from 1, is being drawn.
function ____exports.requestPersistentMark(buffer, line, col)
    if placedAt[buffer] == vim.api.nvim_buf_get_changedtick(buffer) and isMarked(buffer, line, col) then
        return
    end
    schedulePlacing(buffer)
    local ____opt_0 = due[buffer]
    if ____opt_0 ~= nil then
        local ____due_buffer_1 = due[buffer]
        ____due_buffer_1[#____due_buffer_1 + 1] = {line = line, col = col}
    end
end
--- Has the buffer's marks looked at again if its text has changed, or it is no longer highlighted.
function ____exports.checkPersistentMarks(buffer, isHighlighted)
    local tick = placedAt[buffer]
    if tick == nil or isHighlighted and tick == vim.api.nvim_buf_get_changedtick(buffer) then
        return
    end
    schedulePlacing(buffer)
end
return ____exports
