-- Generated from src/jump2d/paint/style.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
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
        backdrop = view.backdrop and id(hl_group_dim or backdropGroup()) or nil
    }
end
return ____exports
