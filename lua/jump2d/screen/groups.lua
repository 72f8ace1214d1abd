-- Generated from src/jump2d/screen/groups.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____groups = require("reflex.groups")
local provideGroups = ____groups.provideGroups
local ____state = require("jump2d.state")
local state = ____state.state
local function groups()
    local dark = vim.o.background == "dark"
    local fg, bg = unpack(dark and ({"White", "Black"}) or ({"Black", "White"}), 1, 2)
    local cterm = {bold = true, nocombine = true}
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
        Jump2dMatch = {link = "Search"},
        Jump2dMatchNearest = {link = "IncSearch"}
    }
end
function ____exports.defineGroups()
    provideGroups("jump2d", groups)
    state.hasGroups = true
end
return ____exports
