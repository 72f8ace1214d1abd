-- Generated from src/extra/picker/ui/paint.ts by `npm run build`. Do not edit.
local ____exports = {}
local provideGroups = require("reflex.core.color.groups").provideGroups
--- A `show` written for mini.extra clears it by this name.
local namespace = vim.api.nvim_create_namespace("MiniExtraPickers")
--- The names are mini.pick's, which colour schemes already style.
function ____exports.providePickerGroups()
    provideGroups(
        "extra.picker",
        function() return {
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
