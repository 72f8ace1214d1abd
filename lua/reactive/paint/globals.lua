-- Generated from src/reactive/paint/globals.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local loans
local ____groups = require("reactive.paint.groups")
local groupsWereCleared = ____groups.groupsWereCleared
local isGroupName = ____groups.isGroupName
local isLineGroup = ____groups.isLineGroup
local readGroup = ____groups.readGroup
local rereadInterface = ____groups.rereadInterface
local writeGroup = ____groups.writeGroup
local has = require("reflex.compat").has
--- After `:highlight clear`, the originals are those of a scheme that is gone.
function ____exports.forgetLoans()
    for name in pairs(loans) do
        loans[name] = nil
    end
end
____exports.CHANNELS = {"fg", "bg", "sp"}
loans = {}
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
--- Throws what Neovim refuses.
local function borrow(name, ____bindingPattern0)
    local wanted
    local group
    group = ____bindingPattern0.group
    wanted = ____bindingPattern0.definition
    local earlier = loans[name]
    local original = earlier and earlier.original or readGroup(group)
    local spelling = earlier and earlier.spelling or spellingOf(group, original)
    loans[name] = {group = group, original = original, spelling = spelling}
    writeGroup(group, wanted)
    local written = readings[wanted] or readGroup(group)
    readings[wanted] = written
    loans[name] = {
        group = group,
        original = original,
        spelling = spelling,
        wanted = wanted,
        written = written
    }
end
local function changesFor(claims)
    local changes = {}
    for name in pairs(loans) do
        changes[name] = false
    end
    for ____, claim in ipairs(claims) do
        do
            local __continue25
            repeat
                local name = string.lower(claim.group)
                if name == "modemsg" and claim.winner.preset.rules.yields and not vim.o.showmode then
                    __continue25 = true
                    break
                end
                local loan = loans[name]
                if loan ~= nil and vim.deep_equal(loan.wanted, claim.definition) then
                    adoptChanges(loan)
                end
                if vim.deep_equal(loan and loan.wanted, claim.definition) then
                    changes[name] = nil
                elseif isGroupName(name) then
                    changes[name] = claim
                end
                __continue25 = true
            until true
            if not __continue25 then
                break
            end
        end
    end
    return changes
end
local function apply(changes)
    for name, claim in pairs(changes) do
        local loan = loans[name]
        if claim ~= false then
            if loan ~= nil then
                adoptChanges(loan)
            end
            local ok, problem = pcall(borrow, name, claim)
            if not ok then
                require("reactive.preset.problems").recordRefusal(claim, "hl", problem)
            end
        elseif loan ~= nil then
            giveBack(loan)
            loans[name] = nil
        end
    end
end
--- Whether the group shows only in the cursor, on its line, or in the mode message that is about to be shown.
local function isSmall(name, isModeChange)
    if name == "modemsg" then
        return isModeChange or not vim.o.showmode
    end
    if not isLineGroup(name) then
        if name == "termcursor" then
            return false
        end
        return name == "reactivemodemsg" or name == "cursorim" or string.sub(name, -6) == "cursor"
    end
    require("reactive.paint.links").updateLinks()
    local ____require_result_followersOf_result_8 = require("reactive.paint.links").followersOf(name)
    local parts = ____require_result_followersOf_result_8.parts
    local others = ____require_result_followersOf_result_8.others
    for ____, window in ipairs(vim.api.nvim_tabpage_list_wins(0)) do
        if require("reactive.paint.links").showsAny(window, parts) then
            return false
        end
    end
    return #others == 0
end
local function applyInRedraw(changes)
    local hasLines = false
    for name in pairs(changes) do
        if not hasLines then
            hasLines = isLineGroup(name)
        end
    end
    require("reactive.paint.redraw").atNextRedraw(function()
        apply(changes)
        if not hasLines then
            return
        end
        rereadInterface()
        for ____, window in ipairs(vim.api.nvim_tabpage_list_wins(0)) do
            require("reactive.paint.redraw").repaintLines(window, "selection")
        end
    end)
    local message = changes.modemsg
    if message ~= nil and vim.o.showmode then
        require("reactive.paint.redraw").previewModeMessage(message == false and loans.modemsg.original or message.definition)
    end
end
--- Defines the claimed groups, gives back the others, and returns whether that changes any. Where it `mayWait`, small
-- changes are made during the next redraw, which spares the repaint of every window.
function ____exports.paintGlobals(claims, mayWait, isModeChange)
    if has.windowNamespaces then
        require("reactive.paint.redraw").atNextRedraw(nil)
    end
    local changes = changesFor(claims)
    if next(changes) == nil then
        return false
    end
    for name in pairs(changes) do
        if mayWait then
            mayWait = isSmall(name, isModeChange)
        end
    end
    if mayWait then
        applyInRedraw(changes)
    else
        apply(changes)
    end
    return true
end
function ____exports.giveBackGroups()
    if groupsWereCleared() then
        ____exports.forgetLoans()
    end
    ____exports.paintGlobals({}, false, false)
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
