-- Generated from src/jump2d/paint/style.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____groups = require("reflex.core.color.groups")
local colorOf = ____groups.colorOf
local ____groups = require("jump2d.paint.groups")
local backdropGroup = ____groups.backdropGroup
local updateGroups = ____groups.updateGroups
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
    if isSolid or view.backdrop or (hl_group or hl_group_unique or hl_group_ahead) ~= nil then
        updateGroups()
    end
    local last, prefix, ahead = unpack(not isSolid and MINI or (hl_group == nil and OURS or ({hl_group, hl_group, hl_group})), 1, 3)
    local id = vim.api.nvim_get_hl_id_by_name
    local backdrop = view.backdrop and (hl_group_dim or backdropGroup()) or nil
    local ____view_label_position_2 = view.label_position
    local ____view_uppercase_3 = view.uppercase
    local ____isSolid_4 = isSolid
    local ____view_n_steps_ahead_5 = view.n_steps_ahead
    local ____id_result_6 = id(hl_group_unique or last)
    local ____id_result_7 = id(hl_group or prefix)
    local ____id_result_8 = id(hl_group_ahead or ahead)
    local ____id_result_9 = id("Jump2dMatch")
    local ____id_result_10 = id("Jump2dMatchNearest")
    local ____id_result_11 = id("Visual")
    local ____temp_12 = view.dim and id(hl_group_dim or "MiniJump2dDim") or nil
    local ____temp_1
    if backdrop == nil then
        ____temp_1 = nil
    else
        ____temp_1 = id(backdrop)
    end
    return {
        position = ____view_label_position_2,
        uppercase = ____view_uppercase_3,
        isSolid = ____isSolid_4,
        stepsAhead = ____view_n_steps_ahead_5,
        last = ____id_result_6,
        prefix = ____id_result_7,
        ahead = ____id_result_8,
        match = ____id_result_9,
        current = ____id_result_10,
        region = ____id_result_11,
        dim = ____temp_12,
        backdrop = ____temp_1,
        isOpaque = backdrop ~= nil and colorOf(backdrop, "fg", vim.o.termguicolors and "gui" or "cterm") ~= nil
    }
end
return ____exports
