-- Generated from src/reactive/paint/globals.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local has = require("reflex.core.compat").has
local ____groups = require("reactive.color.groups")
local groupsWereCleared = ____groups.groupsWereCleared
local isGroupName = ____groups.isGroupName
local isLineGroup = ____groups.isLineGroup
local rereadInterface = ____groups.rereadInterface
local ____originals = require("reactive.color.originals")
local adoptChanges = ____originals.adoptChanges
local forgetOriginals = ____originals.forgetOriginals
local overrideGroup = ____originals.overrideGroup
local overrides = ____originals.overrides
local restoreGroup = ____originals.restoreGroup
local function changesFor(claims)
    local changes = {}
    for name in pairs(overrides) do
        changes[name] = false
    end
    for ____, claim in ipairs(claims) do
        do
            local __continue4
            repeat
                local name = string.lower(claim.group)
                if name == "modemsg" and claim.winner.preset.rules.yields and not vim.o.showmode then
                    __continue4 = true
                    break
                end
                local override = overrides[name]
                if override ~= nil and vim.deep_equal(override.wanted, claim.definition) then
                    adoptChanges(override)
                end
                if vim.deep_equal(override and override.wanted, claim.definition) then
                    changes[name] = nil
                elseif isGroupName(name) then
                    changes[name] = claim
                end
                __continue4 = true
            until true
            if not __continue4 then
                break
            end
        end
    end
    return changes
end
local function apply(changes)
    for name, claim in pairs(changes) do
        local override = overrides[name]
        if claim ~= false then
            if override ~= nil then
                adoptChanges(override)
            end
            local ok, problem = pcall(overrideGroup, name, claim.group, claim.definition)
            if not ok then
                require("reactive.preset.problems").recordRefusal(claim, "hl", problem)
            end
        elseif override ~= nil then
            restoreGroup(override)
            overrides[name] = nil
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
    require("reactive.color.links").updateLinks()
    local ____require_result_followersOf_result_2 = require("reactive.color.links").followersOf(name)
    local parts = ____require_result_followersOf_result_2.parts
    local others = ____require_result_followersOf_result_2.others
    for ____, window in ipairs(vim.api.nvim_tabpage_list_wins(0)) do
        if require("reactive.color.links").showsAny(window, parts) then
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
        require("reactive.paint.redraw").previewModeMessage(message == false and overrides.modemsg.original or message.definition)
    end
end
--- Defines the claimed groups, restores the others, and returns whether that changes any. Where it `mayWait`, small
-- changes are made during the next redraw, which spares the repaint of every window.
function ____exports.paintGlobals(claims, mayWait, isModeChange)
    if has.privateRedraw then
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
function ____exports.restoreGroups()
    if groupsWereCleared() then
        forgetOriginals()
    end
    ____exports.paintGlobals({}, false, false)
end
return ____exports
