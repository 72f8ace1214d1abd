-- Generated from src/reactive/paint/window-groups.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____groups = require("reactive.paint.groups")
local writeGroup = ____groups.writeGroup
local ____interpret = require("reactive.interpret")
local interpretThisFile = ____interpret.interpretThisFile
local ____winhighlight = require("reactive.paint.winhighlight")
local GROUP_PREFIX = ____winhighlight.GROUP_PREFIX
interpretThisFile()
local looks = setmetatable({}, {__mode = "k"})
--- A rule whose colours keep changing redefines its own slots, so their number is bounded.
local slotsByRule = {}
local slotsByLook = {}
local counts = {slots = 0, paints = 0}
local function lookOf(definition)
    local look = looks[definition]
    if look ~= nil then
        return look
    end
    local words = {}
    for key, value in pairs(definition) do
        words[#words + 1] = (key .. "=") .. (type(value) == "table" and lookOf(value) or tostring(value))
    end
    table.sort(words)
    look = ("{" .. table.concat(words, " ")) .. "}"
    looks[definition] = look
    return look
end
local function spareSlot(____bindingPattern0)
    local group
    local winner
    winner = ____bindingPattern0.winner
    group = ____bindingPattern0.group
    local rule = (((winner.preset.name .. "\0") .. winner.path) .. "\0") .. group
    local slots = slotsByRule[rule] or ({})
    slotsByRule[rule] = slots
    for ____, slot in ipairs(slots) do
        if slot.lastPaint ~= counts.paints then
            return slot
        end
    end
    local ____GROUP_PREFIX_3 = GROUP_PREFIX
    local ____counts_0, ____slots_1 = counts, "slots"
    local ____counts_slots_2 = ____counts_0[____slots_1] + 1
    ____counts_0[____slots_1] = ____counts_slots_2
    local slot = {
        name = ____GROUP_PREFIX_3 .. tostring(____counts_slots_2),
        look = "",
        lastPaint = 0
    }
    slots[#slots + 1] = slot
    return slot
end
--- Frees the groups that the last paint used.
function ____exports.beginPaint()
    counts.paints = counts.paints + 1
end
--- The name of a group with this definition. Throws what Neovim refuses.
function ____exports.windowGroup(claim)
    local ____claim_4 = claim
    local definition = ____claim_4.definition
    local look = lookOf(definition)
    local slot = slotsByLook[look]
    if slot == nil then
        slot = spareSlot(claim)
        writeGroup(slot.name, definition)
        if slotsByLook[slot.look] == slot then
            slotsByLook[slot.look] = nil
        end
        slot.look = look
        slotsByLook[look] = slot
    end
    slot.lastPaint = counts.paints
    return slot.name
end
--- After `:highlight clear`, each look must be defined again.
function ____exports.forgetLooks()
    for look in pairs(slotsByLook) do
        slotsByLook[look] = nil
    end
end
--- Neovim cannot delete a group, so each keeps its name for the next start.
function ____exports.clearGroups()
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
