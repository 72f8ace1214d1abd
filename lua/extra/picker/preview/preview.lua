-- Generated from src/extra/picker/preview/preview.ts by `npm run build`. Do not edit.
local __TS__ObjectAssign = require("reflex.lualib").__TS__ObjectAssign
local ____exports = {}
local fill, namespace, numbered
local detectFiletype = require("extra.compat").detectFiletype
local ____item = require("extra.picker.item")
local locate = ____item.locate
local oneLine = ____item.oneLine
local placeOf = ____item.placeOf
local textOf = ____item.textOf
local excerptOf = require("extra.picker.preview.excerpt").excerptOf
function fill(buffer, lines, first)
    numbered.buffer, numbered.first = buffer, first
    vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
    vim.api.nvim_buf_set_lines(
        buffer,
        0,
        -1,
        false,
        lines
    )
    for ____, window in ipairs(vim.fn.win_findbuf(buffer)) do
        vim.api.nvim_win_call(
            window,
            function() return vim.fn.winrestview({topline = 1, lnum = 1, col = 0, leftcol = 0}) end
        )
    end
end
function ____exports.showText(buffer, text)
    fill(
        buffer,
        vim.split(text, "\n", {plain = true})
    )
end
--- Colours without 'filetype', which would set off the user's plugins for a buffer that lasts a moment.
function ____exports.setSyntax(buffer, syntax)
    if vim.bo[buffer].syntax ~= syntax then
        vim.api.nvim_buf_call(
            buffer,
            function()
                local ____syntax_10 = syntax
                vim.bo.syntax = ____syntax_10
                return ____syntax_10
            end
        )
    end
end
namespace = vim.api.nvim_create_namespace("reflex.extra.preview")
--- Room for the line numbers, and for a little text after the place.
local MARGIN = 10
numbered = {}
--- The number in its file of the buffer's first line, if it shows one.
function ____exports.firstLineIn(buffer)
    local ____temp_0
    if numbered.buffer == buffer then
        ____temp_0 = numbered.first
    else
        ____temp_0 = nil
    end
    return ____temp_0
end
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
    local shownTo = from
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
        if endRow == row then
            shownTo = to
        end
    end
    for ____, window in ipairs(vim.fn.win_findbuf(buffer)) do
        local topline = math.max(
            1,
            row + 1 - math.floor(vim.api.nvim_win_get_height(window) / 2)
        )
        vim.api.nvim_win_set_cursor(window, {row + 1, from})
        local function cellsTo(bytes)
            return vim.fn.strdisplaywidth(oneLine(string.sub(lines[row + 1], 1, bytes)))
        end
        local overflow = cellsTo(shownTo) + MARGIN - vim.api.nvim_win_get_width(window)
        local leftcol = math.max(
            0,
            math.min(
                overflow,
                cellsTo(from)
            )
        )
        vim.api.nvim_win_call(
            window,
            function() return vim.fn.winrestview({topline = topline, leftcol = leftcol}) end
        )
    end
end
--- Fills the scratch buffer with the text around the place, and marks the place.
function ____exports.showPlace(buffer, wanted, knownSyntax)
    local place = locate(wanted)
    if not place or not vim.api.nvim_buf_is_valid(buffer) then
        return
    end
    local ____excerptOf_result_1 = excerptOf(place)
    local lines = ____excerptOf_result_1.lines
    local first = ____excerptOf_result_1.first
    local filetype = ____excerptOf_result_1.filetype
    local path = ____excerptOf_result_1.path
    fill(buffer, lines, first)
    if first == nil then
        ____exports.setSyntax(buffer, "")
        return
    end
    local ____knownSyntax_3 = knownSyntax
    if ____knownSyntax_3 == nil then
        local ____temp_2
        if path == nil then
            ____temp_2 = filetype
        else
            ____temp_2 = detectFiletype(buffer, path)
        end
        ____knownSyntax_3 = ____temp_2
    end
    local syntax = ____knownSyntax_3
    ____exports.setSyntax(buffer, syntax or "")
    markPlace(buffer, lines, first, place)
end
--- `at` is the line that the query names.
function ____exports.previewItem(source, buffer, item, at)
    if at == nil then
        at = {}
    end
    if source.preview then
        source.preview(buffer, item)
        return
    end
    local place = placeOf(source, item)
    if not place then
        ____exports.showText(
            buffer,
            textOf(item)
        )
        return
    end
    local ____opt_4 = source.parts
    local match = ____opt_4 and ____opt_4(item).match
    if match and place.col ~= nil then
        if place.end_col == nil then
            place.end_col = place.col + match.length
        end
    end
    if place.bufnr == vim.api.nvim_get_current_buf() then
        if place.lnum == nil then
            place.lnum = vim.fn.line(".")
        end
    end
    if place.bufnr ~= nil then
        local ____place_8, ____lnum_9 = place, "lnum"
        if ____place_8[____lnum_9] == nil then
            local ____opt_6 = vim.fn.getbufinfo(place.bufnr)[1]
            ____place_8[____lnum_9] = ____opt_6 and ____opt_6.lnum
        end
    end
    ____exports.showPlace(
        buffer,
        __TS__ObjectAssign({}, place, at)
    )
end
function ____exports.noPreview(buffer)
    ____exports.showText(buffer, "This picker has no preview")
end
return ____exports
