-- Generated from src/reactive/runtime/update.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local __TS__ObjectAssign = require("reflex.lualib").__TS__ObjectAssign
local ____exports = {}
local has = require("reflex.core.compat").has
local isOperatorPending = require("reflex.core.mode").isOperatorPending
local paint = require("reactive.paint.painter").paint
local ____registry = require("reactive.preset.registry")
local enabledPresets = ____registry.enabledPresets
local invalidate = ____registry.invalidate
local ____builder = require("reactive.snapshot.builder")
local areConstant = ____builder.areConstant
local buildFrame = ____builder.buildFrame
local ____situation = require("reactive.snapshot.situation")
local currentSituation = ____situation.currentSituation
local readWindows = ____situation.readWindows
local BLANK = {mode = "", states = {}, winhl = {}, hl = {}}
local shown = {snapshot = BLANK}
function ____exports.currentSnapshot()
    return vim.deepcopy(shown.snapshot)
end
--- Until a colour has been asked for, there is nothing that could be out of date.
function ____exports.isThemeStale(depth)
    return _G.package.loaded["reactive.color.theme"] ~= nil and require("reactive.color.theme").isThemeStale(depth)
end
function ____exports.themeChanged()
    if require("reactive.color.groups").groupsWereCleared() then
        require("reactive.paint.window-groups").forgetLooks()
    end
    require("reactive.color.theme").forgetTheme()
    invalidate()
end
local function define(group, style)
    return require("reactive.color.theme").definitionOf(group, style)
end
local function replaceSnapshot(next)
    local changed = shown.snapshot.mode ~= next.mode or not vim.deep_equal(shown.snapshot, next)
    shown.snapshot = next
    return changed
end
local function setGlow(options)
    if (options or shown.glow) ~= nil then
        require("reactive.glow.operations").setGlow(options)
    end
    shown.glow = options
end
local function frameFor(windows, mode)
    return buildFrame(
        enabledPresets(),
        currentSituation(mode),
        readWindows(windows),
        define
    )
end
--- With constant presets, a mode change concerns only the current window, and has been worked out before.
local function modeFrame(mode)
    local presets, buffer = enabledPresets(), vim.api.nvim_get_current_buf()
    local ____opt_0 = shown.reusable
    if (____opt_0 and ____opt_0.presets) ~= presets or shown.reusable.buffer ~= buffer then
        shown.reusable = {
            presets = presets,
            buffer = buffer,
            frames = areConstant(presets) and ({}) or nil
        }
    end
    local ____shown_reusable_2 = shown.reusable
    local frames = ____shown_reusable_2.frames
    local operator = isOperatorPending(mode) and vim.v.operator or ""
    if frames == nil or operator == "g@" then
        return nil
    end
    local key = (mode .. " ") .. operator
    local frame = frames[key] or frameFor(
        {vim.api.nvim_get_current_win()},
        mode
    )
    frames[key] = frame
    return frame
end
function ____exports.update(mode, cause)
    local isFrequent = cause == "mode" or cause == "window"
    local mustLook = not has.privateRedraw or require("reactive.paint.redraw").takeRepaint() or not isFrequent
    if mustLook and ____exports.isThemeStale("all") then
        ____exports.themeChanged()
    end
    if cause ~= "mode" then
        shown.reusable = nil
    end
    local ____temp_3
    if cause == "mode" and not mustLook then
        ____temp_3 = modeFrame(mode)
    else
        ____temp_3 = nil
    end
    local known = ____temp_3
    local frame = known or frameFor(
        cause == "setup" and vim.api.nvim_list_wins() or vim.api.nvim_tabpage_list_wins(0),
        mode
    )
    setGlow(frame.glow)
    return {
        screenChanged = paint(frame, known == nil and cause or "known mode"),
        snapshotChanged = replaceSnapshot(frame.snapshot)
    }
end
--- A change of a state that no preset colours is one of the snapshot alone. Returns whether this was such a change.
function ____exports.noteUnpaintedState(name)
    local ____temp_4 = {
        enabledPresets(),
        currentSituation()
    }
    local presets = ____temp_4[1]
    local mode = ____temp_4[2].mode
    local states = ____temp_4[2].states
    if name == "unfocused" or mode ~= shown.snapshot.mode or not areConstant(presets) then
        return false
    end
    for ____, ____value in ipairs(presets) do
        local rules = ____value.rules
        local ____opt_5 = rules.states
        if (____opt_5 and ____opt_5[name]) ~= nil then
            return false
        end
    end
    shown.reusable = nil
    shown.snapshot = __TS__ObjectAssign(
        {},
        shown.snapshot,
        {states = {unpack(states)}}
    )
    return true
end
--- Restores everything, and returns whether that changed the snapshot.
function ____exports.clear()
    setGlow(nil)
    ____exports.themeChanged()
    require("reactive.paint.restore").restoreAll()
    return replaceSnapshot(BLANK)
end
return ____exports
