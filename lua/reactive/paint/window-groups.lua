-- Generated from src/reactive/paint/window-groups.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____groups = require("reactive.color.groups")
local remappable = ____groups.remappable
local writeGroup = ____groups.writeGroup
local GROUP_PREFIX = require("reactive.winhighlight").GROUP_PREFIX
local looks = setmetatable({}, {__mode = "k"})
--- A rule whose colours keep changing redefines its own slots, so their number is bounded.
local slotsByRule = {}
local slotsByLook = {}
local counts = {slots = 0}
--- A definition as text.
function ____exports.lookOf(definition)
    local look = looks[definition]
    if look ~= nil then
        return look
    end
    local words = {}
    for key, value in pairs(definition) do
        words[#words + 1] = (key .. "=") .. (type(value) == "table" and ____exports.lookOf(value) or tostring(value))
    end
    table.sort(words)
    look = ("{" .. table.concat(words, " ")) .. "}"
    looks[definition] = look
    return look
end
local function spareSlot(____bindingPattern0, frame)
    local group
    local winner
    winner = ____bindingPattern0.winner
    group = ____bindingPattern0.group
    local rule = (((winner.preset.name .. "\0") .. winner.path) .. "\0") .. group
    local slots = slotsByRule[rule] or ({})
    slotsByRule[rule] = slots
    for ____, slot in ipairs(slots) do
        if slot.frame ~= frame then
            return slot
        end
    end
    local ____GROUP_PREFIX_3 = GROUP_PREFIX
    local ____counts_0, ____slots_1 = counts, "slots"
    local ____counts_slots_2 = ____counts_0[____slots_1] + 1
    ____counts_0[____slots_1] = ____counts_slots_2
    local slot = {
        name = ____GROUP_PREFIX_3 .. tostring(____counts_slots_2),
        look = ""
    }
    slots[#slots + 1] = slot
    return slot
end
--- The name of a group with the claim's definition. Throws what Neovim refuses.
local function windowGroup(claim, frame)
    local ____claim_4 = claim
    local definition = ____claim_4.definition
    local look = ____exports.lookOf(definition)
    local slot = slotsByLook[look]
    if slot == nil then
        slot = spareSlot(claim, frame)
        writeGroup(slot.name, definition)
        if slotsByLook[slot.look] == slot then
            slotsByLook[slot.look] = nil
        end
        slot.look = look
        slotsByLook[look] = slot
    end
    slot.frame = frame
    return slot.name
end
--- Returns nil if Neovim will not have the claim.
function ____exports.remapFor(claim, frame)
    local group = remappable(claim.group)
    if group == nil then
        return nil
    end
    local ok, result = pcall(windowGroup, claim, frame)
    if ok then
        return {group, result}
    end
    require("reactive.preset.problems").recordRefusal(claim, "winhl", result)
    return nil
end
--- After `:highlight clear`, each look must be defined again.
function ____exports.forgetLooks()
    for look in pairs(slotsByLook) do
        slotsByLook[look] = nil
    end
end
--- Neovim cannot delete a group, so each keeps its name for the next start.
function ____exports.clearGroups()
    ____exports.forgetLooks()
    do
        local index = 0
        while index <= counts.slots do
            vim.api.nvim_set_hl(
                0,
                GROUP_PREFIX .. tostring(index),
                {}
            )
            index = index + 1
        end
    end
end
return ____exports
