-- Generated from src/extra/picker/preview/preview.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____compat = require("extra.compat")
local detectFiletype = ____compat.detectFiletype
local ____item = require("extra.picker.item")
local locate = ____item.locate
local placeOf = ____item.placeOf
local textOf = ____item.textOf
local ____excerpt = require("extra.picker.preview.excerpt")
local excerptOf = ____excerpt.excerptOf
function ____exports.showText(buffer, text)
    vim.api.nvim_buf_set_lines(
        buffer,
        0,
        -1,
        false,
        vim.split(text, "\n", {plain = true})
    )
end
local namespace = vim.api.nvim_create_namespace("reflex.extra.preview")
local function markPlace(buffer, lines, first, ____bindingPattern0)
    local end_col
    local end_lnum
    local col
    local lnum
    lnum = ____bindingPattern0.lnum
    col = ____bindingPattern0.col
    end_lnum = ____bindingPattern0.end_lnum
    end_col = ____bindingPattern0.end_col
    if lnum == nil or #lines == 0 then
        return
    end
    local function rowOf(line)
        return math.max(
            0,
            math.min(line - first, #lines - 1)
        )
    end
    local function colIn(row, column)
        return math.max(
            0,
            math.min(column - 1, #lines[row + 1])
        )
    end
    local row = rowOf(lnum)
    local from = colIn(row, col or 1)
    local line = {end_row = row + 1, hl_eol = true, hl_group = "MiniPickPreviewLine", priority = 201}
    vim.api.nvim_buf_set_extmark(
        buffer,
        namespace,
        row,
        0,
        line
    )
    if col ~= nil then
        local endRow = math.max(
            row,
            rowOf(end_lnum or lnum)
        )
        local to = math.max(
            colIn(endRow, end_col or col + 1),
            endRow == row and from or 0
        )
        local region = {end_row = endRow, end_col = to, hl_group = "MiniPickPreviewRegion", priority = 202}
        vim.api.nvim_buf_set_extmark(
            buffer,
            namespace,
            row,
            from,
            region
        )
    end
    for ____, window in ipairs(vim.fn.win_findbuf(buffer)) do
        local topline = math.max(
            1,
            row + 1 - math.floor(vim.api.nvim_win_get_height(window) / 2)
        )
        vim.api.nvim_win_set_cursor(window, {row + 1, from})
        vim.api.nvim_win_call(
            window,
            function() return vim.fn.winrestview({topline = topline}) end
        )
    end
end
--- Fills the scratch buffer with the text around the place, and marks the place.
function ____exports.showPlace(buffer, wanted)
    local place = locate(wanted)
    if not place or not vim.api.nvim_buf_is_valid(buffer) then
        return
    end
    local ____excerptOf_result_0 = excerptOf(place)
    local lines = ____excerptOf_result_0.lines
    local first = ____excerptOf_result_0.first
    local filetype = ____excerptOf_result_0.filetype
    local path = ____excerptOf_result_0.path
    vim.api.nvim_buf_set_lines(
        buffer,
        0,
        -1,
        false,
        lines
    )
    if first == nil then
        return
    end
    local ____temp_1
    if path == nil then
        ____temp_1 = filetype
    else
        ____temp_1 = detectFiletype(buffer, path)
    end
    local syntax = ____temp_1
    vim.api.nvim_buf_call(
        buffer,
        function()
            local ____temp_2 = syntax or ""
            vim.bo.syntax = ____temp_2
            return ____temp_2
        end
    )
    markPlace(buffer, lines, first, place)
end
function ____exports.previewItem(source, buffer, item)
    if source.preview then
        source.preview(buffer, item)
        return
    end
    local place = placeOf(source, item)
    if place then
        ____exports.showPlace(buffer, place)
    else
        ____exports.showText(
            buffer,
            textOf(item)
        )
    end
end
--- Colours without 'filetype', which would set off the user's plugins for a buffer that lasts a moment.
function ____exports.setSyntax(buffer, syntax)
    vim.bo[buffer].syntax = syntax
end
function ____exports.noPreview(buffer)
    ____exports.showText(buffer, "This picker has no preview")
end
return ____exports
