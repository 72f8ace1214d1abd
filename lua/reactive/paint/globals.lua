-- Generated from src/reactive/paint/globals.ts by `npm run build`. Do not edit.
local ____exports = {}
local loans
local ____groups = require("reactive.paint.groups")
local groupsWereCleared = ____groups.groupsWereCleared
local isGroupName = ____groups.isGroupName
local readGroup = ____groups.readGroup
local writeGroup = ____groups.writeGroup
local ____interpret = require("reactive.interpret")
local interpretThisFile = ____interpret.interpretThisFile
--- After `:highlight clear`, the originals are those of a scheme that is gone.
function ____exports.forgetLoans()
    for name in pairs(loans) do
        loans[name] = nil
    end
end
interpretThisFile()
loans = {}
local function spellingOf(group)
    local id = vim.fn.hlID(group)
    local function spell(channel)
        return vim.fn.synIDattr(id, channel, "gui")
    end
    return {
        fg = spell("fg"),
        bg = spell("bg"),
        sp = spell("sp")
    }
end
--- Moves what someone has changed in a borrowed group over to its original.
local function adoptChanges(loan)
    local ____loan_0 = loan
    local written = ____loan_0.written
    if written == nil then
        return
    end
    local current = readGroup(loan.group)
    if vim.deep_equal(current, written) then
        return
    end
    local function keeps(color)
        return written[color] ~= nil and written[color] == current[color]
    end
    if keeps("fg") or keeps("bg") or keeps("sp") then
        local original, before, after = loan.original, written, current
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
        loan.original = vim.deepcopy(current)
    end
    loan.written = current
    loan.wanted = nil
end
local function giveBack(loan)
    adoptChanges(loan)
    local ____loan_1 = loan
    local group = ____loan_1.group
    local original = ____loan_1.original
    for channel, name in pairs(loan.spelling) do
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
--- Defines the group unless it is so already. Throws what Neovim refuses.
function ____exports.borrow(group, wanted)
    if not isGroupName(group) then
        return
    end
    local name = string.lower(group)
    local earlier = loans[name]
    if earlier ~= nil then
        adoptChanges(earlier)
    end
    if vim.deep_equal(earlier and earlier.wanted, wanted) then
        return
    end
    local original = earlier and earlier.original or readGroup(group)
    local spelling = earlier and earlier.spelling or spellingOf(group)
    loans[name] = {group = group, original = original, spelling = spelling}
    writeGroup(group, wanted)
    loans[name] = {
        group = group,
        original = original,
        spelling = spelling,
        wanted = wanted,
        written = readGroup(group)
    }
end
--- Gives back every group whose name, in lower case, is not in `kept`.
function ____exports.giveBackGroups(kept)
    if kept == nil and groupsWereCleared() then
        ____exports.forgetLoans()
    end
    for name, loan in pairs(loans) do
        do
            local __continue25
            repeat
                if kept and kept[name] ~= nil then
                    __continue25 = true
                    break
                end
                giveBack(loan)
                loans[name] = nil
                __continue25 = true
            until true
            if not __continue25 then
                break
            end
        end
    end
end
--- The group as it would be without us.
function ____exports.ownDefinition(group)
    local loan = loans[string.lower(group)]
    if loan == nil then
        return readGroup(group)
    end
    adoptChanges(loan)
    return loan.original
end
return ____exports
