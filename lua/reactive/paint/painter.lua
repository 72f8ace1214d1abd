-- Generated from src/reactive/paint/painter.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____interrupt = require("reflex.input.interrupt")
local isInterrupt = ____interrupt.isInterrupt
local ____compat = require("reactive.compat")
local remappable = ____compat.remappable
local ____globals = require("reactive.paint.globals")
local borrow = ____globals.borrow
local forgetLoans = ____globals.forgetLoans
local giveBackGroups = ____globals.giveBackGroups
local ownDefinition = ____globals.ownDefinition
local ____interpret = require("reactive.interpret")
local interpretThisFile = ____interpret.interpretThisFile
local ____options = require("reactive.paint.options")
local giveBackWindow = ____options.giveBackWindow
local setCursorGroup = ____options.setCursorGroup
local setCursorLine = ____options.setCursorLine
local setRemaps = ____options.setRemaps
local ____registry = require("reactive.preset.registry")
local enabledPresets = ____registry.enabledPresets
local invalidate = ____registry.invalidate
local ____builder = require("reactive.snapshot.builder")
local activeLayers = ____builder.activeLayers
local inactiveLayers = ____builder.inactiveLayers
local settleClaims = ____builder.settleClaims
local unskipped = ____builder.unskipped
local ____theme = require("reactive.color.theme")
local definitionOf = ____theme.definitionOf
local forgetTheme = ____theme.forgetTheme
local ____window_2Dgroups = require("reactive.paint.window-groups")
local beginPaint = ____window_2Dgroups.beginPaint
local clearGroups = ____window_2Dgroups.clearGroups
local groupsWereCleared = ____window_2Dgroups.groupsWereCleared
local resetGroups = ____window_2Dgroups.resetGroups
local windowGroup = ____window_2Dgroups.windowGroup
interpretThisFile()
local BLANK = {mode = "", states = {}, winhl = {}, hl = {}}
local snapshot = BLANK
local paintedTheme = ""
function ____exports.currentSnapshot()
    return vim.deepcopy(snapshot)
end
function ____exports.themeChanged()
    forgetTheme()
    invalidate()
end
--- What can change about a scheme without a ColorScheme event.
local function themeMark()
    local ____ownDefinition_result_0 = ownDefinition("Normal")
    local fg = ____ownDefinition_result_0.fg
    if fg == nil then
        fg = ""
    end
    local bg = ____ownDefinition_result_0.bg
    if bg == nil then
        bg = ""
    end
    return (((((vim.o.background .. " ") .. tostring(vim.o.termguicolors)) .. " ") .. tostring(fg)) .. " ") .. tostring(bg)
end
function ____exports.isThemeStale()
    return groupsWereCleared() or themeMark() ~= paintedTheme
end
local function catchUpWithTheme()
    if not ____exports.isThemeStale() then
        return
    end
    if groupsWereCleared() then
        forgetLoans()
        resetGroups()
    end
    paintedTheme = themeMark()
    ____exports.themeChanged()
end
local function refused(____bindingPattern0, kind, problem)
    local group
    local winner
    winner = ____bindingPattern0.winner
    group = ____bindingPattern0.group
    if isInterrupt(problem) then
        error(problem, 0)
    end
    local ____require_result_placeIn_result_1 = require("reactive.preset.problems").placeIn(winner.preset.name, (((winner.path .. ".") .. kind) .. ".") .. group)
    local path = ____require_result_placeIn_result_1.path
    local verdicts = ____require_result_placeIn_result_1.verdicts
    verdicts.invalid(path, "was refused: " .. problem)
end
local function paintGlobals(presets, situation, shown)
    local kept = {}
    for ____, claim in ipairs(settleClaims(activeLayers(presets, situation, "hl"))) do
        do
            local __continue12
            repeat
                local definition = definitionOf(claim.group, claim.style)
                local ok, problem = pcall(borrow, claim.group, definition)
                if not ok then
                    refused(claim, "hl", problem)
                    __continue12 = true
                    break
                end
                kept[string.lower(claim.group)] = true
                shown[claim.group] = definition
                __continue12 = true
            until true
            if not __continue12 then
                break
            end
        end
    end
    local wantsCursor = false
    for ____, ____value in ipairs(presets) do
        local rules = ____value.rules
        if not wantsCursor then
            wantsCursor = rules.set_cursor == true
        end
    end
    giveBackGroups(kept)
    setCursorGroup(wantsCursor and kept.reactivecursor ~= nil)
end
local function remapsFor(claims, shown)
    local remaps = {}
    for ____, claim in ipairs(claims) do
        do
            local __continue18
            repeat
                local group = remappable(claim.group)
                if group == nil then
                    __continue18 = true
                    break
                end
                local definition = definitionOf(claim.group, claim.style)
                local ok, result = pcall(windowGroup, claim, definition)
                if not ok then
                    refused(claim, "winhl", result)
                    __continue18 = true
                    break
                end
                remaps[#remaps + 1] = {group, result}
                shown[claim.group] = definition
                __continue18 = true
            until true
            if not __continue18 then
                break
            end
        end
    end
    return remaps
end
--- The presets whose `skip_window` turns this window down, if any do.
function ____exports.absentFrom(window, presets)
    local absent
    for ____, preset in ipairs(presets) do
        do
            local __continue23
            repeat
                local ____preset_rules_2 = preset.rules
                local skip_window = ____preset_rules_2.skip_window
                if skip_window == nil or not skip_window(
                    window,
                    vim.api.nvim_win_get_buf(window)
                ) then
                    __continue23 = true
                    break
                end
                if absent == nil then
                    absent = {}
                end
                absent[preset] = true
                __continue23 = true
            until true
            if not __continue23 then
                break
            end
        end
    end
    return absent
end
local function wantsCursorLine(window, presets, absent)
    for ____, preset in ipairs(presets) do
        do
            local __continue27
            repeat
                if not preset.rules.set_cursorline or absent and absent[preset] ~= nil then
                    __continue27 = true
                    break
                end
                local ____opt_5 = vim.bo[vim.api.nvim_win_get_buf(window)]
                return (____opt_5 and ____opt_5.buftype) == ""
            until true
            if not __continue27 then
                break
            end
        end
    end
    return false
end
--- Says whether any window's 'winhighlight' changed.
local function paintWindows(presets, situation, reach, shown)
    local current = vim.api.nvim_get_current_win()
    local active = activeLayers(presets, situation, "winhl")
    local inactive = inactiveLayers(presets)
    local changed = false
    local usualRemaps
    for ____, window in ipairs(reach == "everywhere" and vim.api.nvim_list_wins() or vim.api.nvim_tabpage_list_wins(0)) do
        do
            local __continue31
            repeat
                if not vim.api.nvim_win_is_valid(window) then
                    __continue31 = true
                    break
                end
                local isFloat = vim.api.nvim_win_get_config(window).relative ~= ""
                local remaps = {}
                local ____temp_7
                if isFloat and window ~= current then
                    ____temp_7 = nil
                else
                    ____temp_7 = ____exports.absentFrom(window, presets)
                end
                local absent = ____temp_7
                if window == current then
                    remaps = remapsFor(
                        settleClaims(active, absent),
                        shown
                    )
                elseif absent ~= nil then
                    remaps = remapsFor(
                        settleClaims(inactive, absent),
                        {}
                    )
                elseif not isFloat then
                    usualRemaps = usualRemaps or remapsFor(
                        settleClaims(inactive),
                        {}
                    )
                    remaps = usualRemaps
                end
                if setRemaps(window, remaps) then
                    changed = true
                end
                if reach ~= "colors" then
                    setCursorLine(
                        window,
                        not isFloat and wantsCursorLine(window, presets, absent)
                    )
                end
                __continue31 = true
            until true
            if not __continue31 then
                break
            end
        end
    end
    return changed
end
local function replaceSnapshot(next)
    local changed = not vim.deep_equal(snapshot, next)
    snapshot = next
    return changed
end
function ____exports.paint(situation, reach)
    catchUpWithTheme()
    beginPaint()
    local presets = unskipped(enabledPresets())
    local next = {
        mode = situation.mode,
        operator = situation.operator,
        states = {},
        winhl = {},
        hl = {}
    }
    for ____, state in ipairs(situation.states) do
        local ____next_states_8 = next.states
        ____next_states_8[#____next_states_8 + 1] = state
    end
    paintGlobals(presets.hl, situation, next.hl)
    local remapped = paintWindows(presets.winhl, situation, reach, next.winhl)
    local screenChanged = remapped or not vim.deep_equal(snapshot.hl, next.hl) or not vim.deep_equal(snapshot.winhl, next.winhl)
    return {
        screenChanged = screenChanged,
        snapshotChanged = replaceSnapshot(next)
    }
end
function ____exports.giveBackGlobals()
    if groupsWereCleared() then
        forgetLoans()
    end
    giveBackGroups()
end
function ____exports.giveBackOptions()
    setCursorGroup(false)
    for ____, window in ipairs(vim.api.nvim_list_wins()) do
        giveBackWindow(window)
    end
end
--- Gives back everything, and says whether that changed the snapshot.
function ____exports.unpaint()
    ____exports.giveBackGlobals()
    ____exports.giveBackOptions()
    clearGroups()
    return replaceSnapshot(BLANK)
end
return ____exports
