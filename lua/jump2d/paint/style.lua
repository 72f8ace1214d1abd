-- Generated from src/jump2d/paint/style.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local newText
local glyphAt = require("reflex.core.text.glyphs").glyphAt
local ____utf8 = require("reflex.core.text.utf8")
local characterLength = ____utf8.characterLength
local characters = ____utf8.characters
local firstKey = require("jump2d.labels.generate").firstKey
local ____groups = require("jump2d.paint.groups")
local backdropGroup = ____groups.backdropGroup
local updateGroups = ____groups.updateGroups
function newText(label, count, style, isCurrent, padding)
    local keys = characters(style.uppercase and vim.fn.toupper(label) or label)
    local group = isCurrent and style.current or (#keys == 1 and style.last or style.prefix)
    local later = table.concat(
        keys,
        "",
        2,
        math.min(count, #keys)
    )
    if later == "" then
        return {{keys[1] .. padding, group}}
    end
    return {{keys[1], group}, {later .. padding, style.ahead}}
end
function ____exports.widthOf(glyph, ____bindingPattern0)
    local widths
    widths = ____bindingPattern0.widths
    if not (widths[glyph] ~= nil) then
        widths[glyph] = #glyph == 1 and 1 or vim.api.nvim_strwidth(glyph)
    end
    return widths[glyph]
end
local MINI = {"MiniJump2dSpotUnique", "MiniJump2dSpot", "MiniJump2dSpotAhead"}
local OURS = {"Jump2dLabel", "Jump2dLabelPrefix", "Jump2dLabelAhead"}
function ____exports.styleOf(____bindingPattern0)
    local mode
    local options
    options = ____bindingPattern0.options
    mode = ____bindingPattern0.mode
    local ____options_0 = options
    local view = ____options_0.view
    local hl_group = ____options_0.hl_group
    local hl_group_unique = ____options_0.hl_group_unique
    local hl_group_ahead = ____options_0.hl_group_ahead
    local hl_group_dim = ____options_0.hl_group_dim
    local isSolid = mode.hasSolidLabels == true
    if isSolid or view.backdrop then
        updateGroups()
    end
    local last, prefix, ahead = unpack(not isSolid and MINI or (hl_group == nil and OURS or ({hl_group, hl_group, hl_group})), 1, 3)
    local id = vim.api.nvim_get_hl_id_by_name
    return {
        position = view.label_position,
        uppercase = view.uppercase,
        isSolid = isSolid,
        stepsAhead = view.n_steps_ahead,
        last = id(hl_group_unique or last),
        prefix = id(hl_group or prefix),
        ahead = id(hl_group_ahead or ahead),
        match = id("Jump2dMatch"),
        current = id("Jump2dMatchNearest"),
        region = id("Visual"),
        dim = view.dim and id(hl_group_dim or "MiniJump2dDim") or nil,
        backdrop = view.backdrop and id(hl_group_dim or backdropGroup()) or nil,
        texts = {},
        firstKeys = {},
        widths = {}
    }
end
--- The first `count` keys of a label. `padding` fills up a wide glyph under it.
function ____exports.textOf(label, count, style, isCurrent, padding)
    if padding == nil then
        padding = ""
    end
    local key = firstKey(label)
    local name = count == 1 and key or label
    local look = count * 8 + (key == label and 4 or 0) + (isCurrent and 2 or 0) + #padding
    if not (style.texts[look] ~= nil) then
        style.texts[look] = {}
    end
    local texts = style.texts[look]
    if not (texts[name] ~= nil) then
        texts[name] = newText(
            label,
            count,
            style,
            isCurrent,
            padding
        )
    end
    return texts[name]
end
function ____exports.keyCount(label)
    local count = 0
    do
        local at = 1
        while at <= #label do
            count = count + 1
            at = at + characterLength(label, at)
        end
    end
    return count
end
--- A space if `keys` would cover half of a wide glyph, as the other half cannot be drawn.
function ____exports.paddingFor(label, count, ____bindingPattern0, at, style)
    local isAscii
    local text
    text = ____bindingPattern0.text
    isAscii = ____bindingPattern0.isAscii
    if isAscii then
        return ""
    end
    local spare = #label == ____exports.keyCount(label) and count or vim.api.nvim_strwidth(table.concat(
        characters(label),
        "",
        1,
        count
    ))
    do
        local position = at
        while spare > 0 and position <= #text do
            local glyph = glyphAt(text, position)
            spare = spare - ____exports.widthOf(glyph, style)
            position = position + #glyph
        end
    end
    return spare < 0 and " " or ""
end
return ____exports
