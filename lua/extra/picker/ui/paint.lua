-- Generated from src/extra/picker/ui/paint.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local ____exports = {}
local ____groups = require("reflex.core.color.groups")
local colorOf = ____groups.colorOf
local isSameGroup = ____groups.isSameGroup
local provideGroups = ____groups.provideGroups
local chroma = require("reflex.core.color.rgb").chroma
--- A `show` written for mini.extra clears it by this name.
local namespace = vim.api.nvim_create_namespace("MiniExtraPickers")
____exports.ROW_LABELS = "asdfghjklqwertyuiopzxcvbnmASDFGHJKLQWERTYUIOPZXCVBNM"
--- The backgrounds of a float where no scheme has set one, before 0.10 and in the scheme `vim`.
local MAGENTAS = {16711935, 16759807, 16766975}
local function colorShown(group, channel)
    return colorOf(group, channel, vim.o.termguicolors and "gui" or "cterm")
end
--- Where these lead until a scheme or the user styles them.
local UNSTYLED = {MiniPickNormal = "MiniPickNormal", MiniPickBorder = "VertSplit", MiniPickPrompt = "DiagnosticInfo"}
--- The group, unless floats are still magenta: their border and our prompt are then as hard to read.
function ____exports.orNormal(group)
    local isMagenta = __TS__ArrayIncludes(
        MAGENTAS,
        colorShown("MiniPickNormal", "bg") or 0
    )
    return isMagenta and isSameGroup(group, UNSTYLED[group]) and "Normal" or group
end
function ____exports.borderGroup(isBusy)
    return isBusy and "MiniPickBorderBusy" or ____exports.orNormal("MiniPickBorder")
end
--- `MiniPickMatchRanges`, unless that is still the light grey that hints are before 0.10.
function ____exports.matchGroup()
    local isGrey = chroma(colorShown("MiniPickMatchRanges", "fg") or 255) == 0
    return isGrey and isSameGroup("MiniPickMatchRanges", "DiagnosticHint") and "Identifier" or "MiniPickMatchRanges"
end
--- Most names are mini.pick's, which colour schemes already style.
function ____exports.providePickerGroups()
    provideGroups(
        "extra.picker",
        function() return {
            ExtraPickerFolder = {link = "Comment"},
            ExtraPickerPlace = {link = "Number"},
            MiniPickBorder = {link = "FloatBorder"},
            MiniPickBorderBusy = {link = "DiagnosticFloatingWarn"},
            MiniPickBorderText = {link = "Title"},
            MiniPickMatchCurrent = {link = "CursorLine"},
            MiniPickMatchMarked = {link = "Visual"},
            MiniPickMatchRanges = {link = "DiagnosticFloatingHint"},
            MiniPickNormal = {link = "NormalFloat"},
            MiniPickPreviewLine = {link = "CursorLine"},
            MiniPickPreviewRegion = {link = "IncSearch"},
            MiniPickPrompt = {link = "DiagnosticFloatingInfo"}
        } end
    )
end
function ____exports.clearSpans(buffer)
    vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
end
--- Later spans are drawn over earlier ones, and all under mini.pick's own. `indent` is the bytes before the item's text.
function ____exports.paintSpans(buffer, row, line, spans, indent)
    if indent == nil then
        indent = 0
    end
    local function within(col)
        return math.min(col + indent, #line)
    end
    for order, ____temp_0 in ipairs(spans) do
        local to
        local from
        local group
        group = ____temp_0.group
        from = ____temp_0.from
        to = ____temp_0.to
        local mark = {hl_group = group, priority = 100 + order}
        if to == nil then
            mark.end_row = row + 1
        else
            mark.end_col = within(to)
        end
        mark.hl_eol = from == nil and to == nil
        vim.api.nvim_buf_set_extmark(
            buffer,
            namespace,
            row,
            from == nil and 0 or within(from),
            mark
        )
    end
end
function ____exports.paintNote(buffer, row, note)
    if note == nil then
        return
    end
    vim.api.nvim_buf_set_extmark(
        buffer,
        namespace,
        row,
        0,
        {virt_text = {{note, "WarningMsg"}}, hl_mode = "combine"}
    )
end
--- Puts a label before each of the first `count` rows.
function ____exports.paintLabels(buffer, count)
    for row = 0, math.min(
        count,
        #____exports.ROW_LABELS,
        vim.api.nvim_buf_line_count(buffer)
    ) - 1 do
        vim.api.nvim_buf_set_text(
            buffer,
            row,
            0,
            row,
            0,
            {__TS__StringCharAt(____exports.ROW_LABELS, row) .. " "}
        )
        vim.api.nvim_buf_set_extmark(
            buffer,
            namespace,
            row,
            0,
            {end_col = 1, hl_group = "Jump2dLabel", priority = 1000}
        )
    end
end
function ____exports.paintIcon(buffer, row, line, ____bindingPattern0)
    local group
    local text
    text = ____bindingPattern0.text
    group = ____bindingPattern0.group
    if group ~= nil then
        ____exports.paintSpans(buffer, row, line, {{group = group, from = 0, to = #text}})
    end
end
return ____exports
