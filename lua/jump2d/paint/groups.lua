-- Generated from src/jump2d/paint/groups.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____groups = require("reflex.core.color.groups")
local colorOf = ____groups.colorOf
local isSameGroup = ____groups.isSameGroup
local ____label = require("reflex.core.color.label")
local LABEL_BLOCK = ____label.LABEL_BLOCK
local updateLabelGroup = ____label.updateLabelGroup
local toPalette = require("reflex.core.color.palette").toPalette
local rowCallbacks = require("reflex.core.decorations").rowCallbacks
local BACKDROP = "ReflexBackdrop"
--- Where schemes keep the backdrops of flash.nvim, leap.nvim and hop.nvim.
local BACKDROPS = "FlashBackdrop LeapBackdrop HopUnmatched Comment"
local GREY = 8421504
____exports.NAMESPACE = "reflex.jump2d"
--- The colour of the text alone, as a screenful of a comment's italics is hard to read. vscode-neovim empties `Comment`.
local function updateBackdrop()
    local function firstColor(depth)
        for group in string.gmatch(BACKDROPS, "%w+") do
            local color = colorOf(group, "fg", depth)
            if color ~= nil then
                return color
            end
        end
        return GREY
    end
    local fg, ctermfg = firstColor("gui"), toPalette(firstColor("cterm"))
    if colorOf(BACKDROP, "fg", "gui") ~= fg or toPalette(colorOf(BACKDROP, "fg", "cterm") or 0) ~= ctermfg then
        vim.api.nvim_set_hl(0, BACKDROP, {fg = fg, ctermfg = ctermfg})
    end
end
--- Works out the groups that follow the scheme: for each jump that shows them, since `:highlight` fires no event.
function ____exports.updateGroups()
    updateBackdrop()
    updateLabelGroup(LABEL_BLOCK)
end
--- `MiniJump2dDim` where the user or the scheme has given it a look of its own.
function ____exports.backdropGroup()
    return isSameGroup("MiniJump2dDim", "Comment") and BACKDROP or "MiniJump2dDim"
end
--- There is a `painter` only while labels are shown.
____exports.provider = {}
function ____exports.prepareScreen()
    if ____exports.provider.isRegistered then
        return
    end
    ____exports.provider.isRegistered = true
    local callbacks = rowCallbacks(function(window, _, row)
        local ____opt_0 = ____exports.provider.painter
        return ____opt_0 and ____opt_0.paint(window, row)
    end)
    callbacks.on_start = function() return ____exports.provider.painter ~= nil end
    callbacks.on_win = function(_, window, buffer)
        local ____opt_2 = ____exports.provider.painter
        return (____opt_2 and ____opt_2.enter(window, buffer)) == true
    end
    vim.api.nvim_set_decoration_provider(
        vim.api.nvim_create_namespace(____exports.NAMESPACE),
        callbacks
    )
end
return ____exports
