-- Generated from src/reactive/paint/painter.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____options = require("reactive.paint.options")
local giveBackWindow = ____options.giveBackWindow
local setCursorGroup = ____options.setCursorGroup
local setCursorLine = ____options.setCursorLine
local setRemaps = ____options.setRemaps
local ____globals = require("reactive.paint.globals")
local borrow = ____globals.borrow
local giveBackGroups = ____globals.giveBackGroups
local ____groups = require("reactive.paint.groups")
local remappable = ____groups.remappable
local ____window_2Dgroups = require("reactive.paint.window-groups")
local beginPaint = ____window_2Dgroups.beginPaint
local clearGroups = ____window_2Dgroups.clearGroups
local windowGroup = ____window_2Dgroups.windowGroup
local ____interpret = require("reactive.interpret")
local interpretThisFile = ____interpret.interpretThisFile
interpretThisFile()
local function refuse(____bindingPattern0, kind, problem)
    local group
    local winner
    winner = ____bindingPattern0.winner
    group = ____bindingPattern0.group
    require("reactive.preset.problems").recordRefusal(winner.preset.name, (((winner.path .. ".") .. kind) .. ".") .. group, problem)
end
local function paintGlobals(____bindingPattern0)
    local wantsCursor
    local globals
    globals = ____bindingPattern0.globals
    wantsCursor = ____bindingPattern0.wantsCursor
    local kept = {}
    for ____, claim in ipairs(globals) do
        local ok, problem = pcall(borrow, claim.group, claim.definition)
        if ok then
            kept[string.lower(claim.group)] = true
        else
            refuse(claim, "hl", problem)
        end
    end
    giveBackGroups(kept)
    setCursorGroup(wantsCursor and kept.reactivecursor ~= nil)
end
local function paintWindow(____bindingPattern0)
    local claims
    local window
    window = ____bindingPattern0.window
    claims = ____bindingPattern0.claims
    local remaps = {}
    for ____, claim in ipairs(claims) do
        do
            local __continue9
            repeat
                local group = remappable(claim.group)
                if group == nil then
                    __continue9 = true
                    break
                end
                local ok, result = pcall(windowGroup, claim)
                if ok then
                    remaps[#remaps + 1] = {group, result}
                else
                    refuse(claim, "winhl", result)
                end
                __continue9 = true
            until true
            if not __continue9 then
                break
            end
        end
    end
    return setRemaps(window.id, remaps)
end
--- Returns whether any window's highlights changed.
function ____exports.paint(frame, setsCursorLine)
    beginPaint()
    paintGlobals(frame)
    local changed = false
    for ____, each in ipairs(frame.windows) do
        do
            local __continue15
            repeat
                if not vim.api.nvim_win_is_valid(each.window.id) then
                    __continue15 = true
                    break
                end
                if paintWindow(each) then
                    changed = true
                end
                if setsCursorLine then
                    setCursorLine(each.window.id, each.wantsCursorLine)
                end
                __continue15 = true
            until true
            if not __continue15 then
                break
            end
        end
    end
    return changed
end
function ____exports.giveBackOptions()
    setCursorGroup(false)
    for ____, window in ipairs(vim.api.nvim_list_wins()) do
        giveBackWindow(window)
    end
end
function ____exports.unpaint()
    giveBackGroups()
    ____exports.giveBackOptions()
    clearGroups()
end
return ____exports
