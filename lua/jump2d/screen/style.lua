-- Generated from src/jump2d/screen/style.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local __TS__ArrayMap = require("reflex.lualib").__TS__ArrayMap
local ____exports = {}
local MINI = {"MiniJump2dSpotUnique", "MiniJump2dSpot", "MiniJump2dSpotAhead"}
local OURS = {"Jump2dLabel", "Jump2dLabelPrefix", "Jump2dLabelAhead"}
--- Where schemes keep their colours for flash.nvim, leap.nvim and hop.nvim, for each of the three.
local OTHERS = {"FlashLabel LeapLabel LeapLabelPrimary HopNextKey", "HopNextKey1", "HopNextKey2"}
local BACKDROPS = "FlashBackdrop LeapBackdrop HopUnmatched"
local function colorsOf(group)
    local id = vim.fn.synIDtrans(vim.fn.hlID(group))
    return string.lower(vim.fn.synIDattr(id, "fg#", "gui") .. vim.fn.synIDattr(id, "bg#", "gui"))
end
local function firstDefined(groups)
    for group in string.gmatch(groups, "%w+") do
        if vim.fn.hlexists(group) == 1 and colorsOf(group) ~= "" then
            return group
        end
    end
    return nil
end
--- Whether the scheme or the user has changed our white on black.
local function hasMiniColors()
    local spot = colorsOf("MiniJump2dSpot")
    return spot ~= "#ffffff#000000" and spot ~= "#000000#ffffff" or colorsOf("MiniJump2dSpotUnique") ~= spot
end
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
    local isVivid = mode.isVivid == true and not hasMiniColors()
    local last, prefix, ahead = unpack(
        isVivid and __TS__ArrayMap(
            OURS,
            function(____, own, index) return firstDefined(OTHERS[index + 1]) or own end
        ) or MINI,
        1,
        3
    )
    local id = vim.api.nvim_get_hl_id_by_name
    local dim = hl_group_dim or "MiniJump2dDim"
    local ____view_label_position_4 = view.label_position
    local ____view_uppercase_5 = view.uppercase
    local ____view_n_steps_ahead_6 = view.n_steps_ahead
    local ____id_result_7 = id(hl_group_unique or last)
    local ____id_result_8 = id(hl_group or prefix)
    local ____id_result_9 = id(hl_group_ahead or ahead)
    local ____id_result_10 = id("Jump2dMatch")
    local ____id_result_11 = id("Jump2dMatchNearest")
    local ____id_result_12 = id("Visual")
    local ____temp_13 = view.dim and id(dim) or nil
    local ____view_backdrop_3
    if view.backdrop then
        local ____hl_group_dim_2 = hl_group_dim
        if ____hl_group_dim_2 == nil then
            local ____isVivid_1
            if isVivid then
                ____isVivid_1 = firstDefined(BACKDROPS)
            else
                ____isVivid_1 = nil
            end
            ____hl_group_dim_2 = ____isVivid_1
        end
        ____view_backdrop_3 = id(____hl_group_dim_2 or dim)
    else
        ____view_backdrop_3 = nil
    end
    return {
        position = ____view_label_position_4,
        uppercase = ____view_uppercase_5,
        stepsAhead = ____view_n_steps_ahead_6,
        last = ____id_result_7,
        prefix = ____id_result_8,
        ahead = ____id_result_9,
        match = ____id_result_10,
        current = ____id_result_11,
        region = ____id_result_12,
        dim = ____temp_13,
        backdrop = ____view_backdrop_3,
        texts = {},
        firstKeys = {},
        widths = {}
    }
end
return ____exports
