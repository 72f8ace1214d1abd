-- Generated from src/reflex/core/color/label.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____groups = require("reflex.core.color.groups")
local attributeOf = ____groups.attributeOf
local colorOf = ____groups.colorOf
local ____palette = require("reflex.core.color.palette")
local fromPalette = ____palette.fromPalette
local toPalette = ____palette.toPalette
local ____rgb = require("reflex.core.color.rgb")
local difference = ____rgb.difference
local isDarkColor = ____rgb.isDarkColor
--- What `Jump2dLabel` links to until the user sets it, so that this one is always ours to redefine.
____exports.LABEL_BLOCK = "ReflexLabel"
--- Where schemes keep a colour for the labels of mini.jump2d, flash.nvim, leap.nvim and hop.nvim.
local LABEL_GROUPS = "MiniJump2dSpot FlashLabel LeapLabel LeapLabelPrimary HopNextKey"
--- What a label may stand beside, other than plain text.
local NEIGHBOURS = "CursorLine NormalFloat Visual Jump2dMatch Jump2dMatchNearest"
--- Pink, green, violet, cyan, yellow, blue, white and black, for a scheme that has no colour that will do.
local OWN_COLORS = {
    14090335,
    65415,
    8847615,
    65535,
    16776960,
    255,
    16777215,
    0
}
local LEAST_DIFFERENCE = 15
--- Among our own there is a choice, so we can ask for more.
local AMPLE_DIFFERENCE = 22
local BLACK, WHITE = 0, 16777215
--- The channel that fills a group's cells, and then the other.
local function channelsOf(group, depth)
    return attributeOf(group, "reverse", depth) == "1" and ({"fg", "bg"}) or ({"bg", "fg"})
end
local function neighbours(depth)
    local isDark = vim.o.background == "dark"
    local normal = {
        bg = colorOf("Normal", "bg", depth) or (isDark and BLACK or WHITE),
        fg = colorOf("Normal", "fg", depth) or (isDark and WHITE or BLACK)
    }
    local colors = {normal.bg}
    for group in string.gmatch(NEIGHBOURS, "%w+") do
        local fill = unpack(
            channelsOf(group, depth),
            1,
            1
        )
        local own = colorOf(group, fill, depth)
        colors[#colors + 1] = own or normal[fill]
        if own == nil and fill == "fg" then
            colors[#colors + 1] = colorOf("ReflexBackdrop", "fg", depth) or normal.fg
        end
    end
    return colors
end
--- `wish` comes after the colours of `groups`, and before our own.
local function blockColor(groups, depth, wish)
    local others = neighbours(depth)
    local function gap(color)
        local least = math.huge
        for ____, other in ipairs(others) do
            least = math.min(
                least,
                difference(color, other)
            )
        end
        return least
    end
    for group in string.gmatch(groups, "%w+") do
        for ____, channel in ipairs(vim.fn.hlexists(group) == 1 and channelsOf(group, depth) or ({})) do
            local given = colorOf(group, channel, depth) or BLACK
            local color = depth == "gui" and given or fromPalette(toPalette(given))
            if given ~= BLACK and given ~= WHITE and gap(color) >= LEAST_DIFFERENCE then
                return color
            end
        end
    end
    if wish ~= nil and gap(wish) >= LEAST_DIFFERENCE then
        return wish
    end
    local best = BLACK
    for ____, color in ipairs(OWN_COLORS) do
        if gap(color) >= AMPLE_DIFFERENCE then
            return color
        end
        if gap(color) > gap(best) then
            best = color
        end
    end
    return best
end
--- Makes `group` a label's block, in the colour of `favourite` if that will do. To define a group repaints every window.
function ____exports.updateLabelGroup(group, favourite)
    if favourite == nil then
        favourite = ""
    end
    local groups = (favourite .. " ") .. LABEL_GROUPS
    local bg = blockColor(groups, "gui")
    local ctermbg = blockColor(
        groups,
        "cterm",
        fromPalette(toPalette(bg))
    )
    if colorOf(group, "bg", "gui") == bg and colorOf(group, "bg", "cterm") == ctermbg then
        return
    end
    local function letterOn(block)
        return isDarkColor(block) and WHITE or BLACK
    end
    vim.api.nvim_set_hl(
        0,
        group,
        {
            fg = letterOn(bg),
            bg = bg,
            bold = true,
            nocombine = true,
            ctermfg = toPalette(letterOn(ctermbg)),
            ctermbg = toPalette(ctermbg),
            cterm = {bold = true, nocombine = true}
        }
    )
end
return ____exports
