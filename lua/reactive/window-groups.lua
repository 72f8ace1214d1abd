-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____compat = require("reactive.compat")
local readGroup = ____compat.readGroup
local ____winhighlight = require("reactive.winhighlight")
local GROUP_PREFIX = ____winhighlight.GROUP_PREFIX
local WITNESS = GROUP_PREFIX .. "0"
local slots = {}
local slotCount = 0
function ____exports.windowGroup(claim, definition)
    local key = (((claim.winner.preset.name .. "\0") .. claim.winner.path) .. "\0") .. claim.group
    local ____slots_key_1 = slots[key]
    if ____slots_key_1 == nil then
        local ____GROUP_PREFIX_0 = GROUP_PREFIX
        slotCount = slotCount + 1
        ____slots_key_1 = {name = ____GROUP_PREFIX_0 .. tostring(slotCount)}
    end
    local slot = ____slots_key_1
    slots[key] = slot
    if not vim.deep_equal(slot.definition, definition) then
        vim.api.nvim_set_hl(0, slot.name, definition)
    end
    slot.definition = definition
    return slot.name
end
function ____exports.groupsWereCleared()
    return not readGroup(WITNESS).bold
end
function ____exports.resetGroups()
    for ____, slot in pairs(slots) do
        slot.definition = nil
    end
    vim.api.nvim_set_hl(0, WITNESS, {bold = true})
end
function ____exports.clearGroups()
    for ____, slot in pairs(slots) do
        vim.api.nvim_set_hl(0, slot.name, {})
    end
    vim.api.nvim_set_hl(0, WITNESS, {})
end
return ____exports
