-- Generated from src/reactive/color/originals.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____groups = require("reactive.color.groups")
local readGroup = ____groups.readGroup
local writeGroup = ____groups.writeGroup
____exports.CHANNELS = {"fg", "bg", "sp"}
--- By the group's name in lower case.
____exports.overrides = {}
--- How Neovim reports each definition that has been written.
local readings = setmetatable({}, {__mode = "k"})
local function spellingOf(group, definition)
    local spelling = {}
    for ____, channel in ipairs(____exports.CHANNELS) do
        do
            local __continue3
            repeat
                if definition[channel] == nil then
                    __continue3 = true
                    break
                end
                local text = vim.fn.synIDattr(
                    vim.fn.hlID(group),
                    channel,
                    "gui"
                )
                if string.sub(text, 1, 1) ~= "#" then
                    spelling[channel] = text
                end
                __continue3 = true
            until true
            if not __continue3 then
                break
            end
        end
    end
    return spelling
end
--- Moves what someone has changed in an overridden group over to its original.
function ____exports.adoptChanges(override)
    local ____override_0 = override
    local written = ____override_0.written
    if written == nil then
        return
    end
    local current = readGroup(override.group)
    if vim.deep_equal(current, written) then
        return
    end
    local function keeps(color)
        return written[color] ~= nil and written[color] == current[color]
    end
    if keeps("fg") or keeps("bg") or keeps("sp") then
        local original, before, after = override.original, written, current
        original.link = after.link
        for key in pairs(before) do
            if after[key] == nil then
                original[key] = nil
            end
        end
        for key, value in pairs(after) do
            if not vim.deep_equal(value, before[key]) then
                original[key] = value
            end
        end
    else
        override.original = vim.deepcopy(current)
    end
    override.written = current
    override.wanted = nil
end
function ____exports.restoreGroup(override)
    ____exports.adoptChanges(override)
    local ____override_1 = override
    local group = ____override_1.group
    local original = ____override_1.original
    for channel, name in pairs(override.spelling) do
        if vim.api.nvim_get_color_by_name(name) == original[channel] then
            original[channel] = name
        end
    end
    if original.link ~= nil or original.default then
        vim.api.nvim_set_hl(0, group, {})
    end
    if original.link == nil then
        if original.cterm == nil then
            original.cterm = {}
        end
    end
    writeGroup(group, original)
end
--- Throws what Neovim refuses.
function ____exports.overrideGroup(name, group, wanted)
    local earlier = ____exports.overrides[name]
    local original = earlier and earlier.original or readGroup(group)
    local spelling = earlier and earlier.spelling or spellingOf(group, original)
    ____exports.overrides[name] = {group = group, original = original, spelling = spelling}
    writeGroup(group, wanted)
    local written = readings[wanted] or readGroup(group)
    readings[wanted] = written
    ____exports.overrides[name] = {
        group = group,
        original = original,
        spelling = spelling,
        wanted = wanted,
        written = written
    }
end
--- After `:highlight clear`, the originals are those of a scheme that is gone.
function ____exports.forgetOriginals()
    for name in pairs(____exports.overrides) do
        ____exports.overrides[name] = nil
    end
end
--- The group as it would be without us.
function ____exports.ownDefinition(group)
    local override = ____exports.overrides[string.lower(group)]
    if override == nil then
        return readGroup(group)
    end
    ____exports.adoptChanges(override)
    return override.original
end
return ____exports
