-- Generated from src/jump2d/screen/groups.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____color = require("reflex.color")
local chroma = ____color.chroma
local distance = ____color.distance
local isDarkColor = ____color.isDarkColor
local ACCENT_GROUPS = "DiagnosticError Statement Constant Function Type Special String Identifier"
local PINK, BLUE = 16711804, 47103
local LEAST_CHROMA = 70
--- Any nearer, and a label would pass for a match, or one kind of key for the other.
local LEAST_DISTANCE = 70
local function colorOf(group, channel)
    return vim.api.nvim_get_color_by_name(vim.fn.synIDattr(
        vim.fn.synIDtrans(vim.fn.hlID(group)),
        channel,
        "gui"
    ))
end
--- The most vivid of `colors` that is unlike all of `others`.
local function mostVivid(colors, others)
    local best
    for ____, color in ipairs(colors) do
        local isApt = color >= 0 and chroma(color) > (best == nil and LEAST_CHROMA or chroma(best))
        for ____, other in ipairs(others) do
            if isApt then
                isApt = other < 0 or distance(color, other) >= LEAST_DISTANCE
            end
        end
        if isApt then
            best = color
        end
    end
    return best
end
local function labelOn(bg, ctermbg, bold)
    if bold == nil then
        bold = true
    end
    local cterm = {bold = bold, nocombine = true}
    return {
        fg = isDarkColor(bg) and 16777215 or 0,
        bg = bg,
        bold = bold,
        nocombine = true,
        ctermfg = 231,
        ctermbg = ctermbg,
        cterm = cterm
    }
end
function ____exports.defaultGroups()
    local dark = vim.o.background == "dark"
    local fg, bg = unpack(dark and ({"White", "Black"}) or ({"Black", "White"}), 1, 2)
    local cterm = {bold = true, nocombine = true}
    local accents = {}
    for group in string.gmatch(ACCENT_GROUPS, "%a+") do
        accents[#accents + 1] = colorOf(group, "fg#")
    end
    local taken = {
        colorOf("Search", "bg#"),
        colorOf("IncSearch", "bg#")
    }
    local last = mostVivid(accents, taken) or PINK
    taken[#taken + 1] = last
    local earlier = mostVivid(accents, taken) or mostVivid({BLUE, PINK}, {last})
    return {
        MiniJump2dSpot = {
            fg = fg,
            bg = bg,
            bold = true,
            nocombine = true,
            ctermfg = dark and 15 or 0,
            ctermbg = dark and 0 or 15,
            cterm = cterm
        },
        MiniJump2dSpotUnique = {link = "MiniJump2dSpot"},
        MiniJump2dSpotAhead = {
            fg = "Grey",
            bg = bg,
            nocombine = true,
            ctermfg = 8,
            ctermbg = dark and 0 or 15
        },
        MiniJump2dDim = {link = "Comment"},
        Jump2dLabel = labelOn(last, 161),
        Jump2dLabelPrefix = labelOn(earlier, 25),
        Jump2dLabelAhead = labelOn(earlier, 25, false),
        Jump2dMatch = {link = "Search"},
        Jump2dMatchNearest = {link = "IncSearch"}
    }
end
return ____exports
