-- Generated from src/reactive/snapshot/builder.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____claims = require("reactive.snapshot.claims")
local activeLayers = ____claims.activeLayers
local inactiveLayers = ____claims.inactiveLayers
local settleClaims = ____claims.settleClaims
--- Which kinds of highlight the preset's `skip` turns off just now.
function ____exports.skippedKinds(____bindingPattern0)
    local skip
    skip = ____bindingPattern0.rules.skip
    if type(skip) ~= "function" then
        local ____opt_0 = skip and skip.winhl
        local ____temp_8 = ____opt_0 and ____opt_0()
        local ____opt_4 = skip and skip.hl
        return {
            winhl = ____temp_8,
            hl = ____opt_4 and ____opt_4()
        }
    end
    local skipped = skip()
    return {winhl = skipped, hl = skipped}
end
--- The presets that may paint each kind of highlight.
function ____exports.unskipped(presets)
    local result = {winhl = {}, hl = {}}
    for ____, preset in ipairs(presets) do
        local skipped = ____exports.skippedKinds(preset)
        if not skipped.winhl then
            local ____result_winhl_9 = result.winhl
            ____result_winhl_9[#____result_winhl_9 + 1] = preset
        end
        if not skipped.hl then
            local ____result_hl_10 = result.hl
            ____result_hl_10[#____result_hl_10 + 1] = preset
        end
    end
    return result
end
local function suits(____bindingPattern0, ____bindingPattern1)
    local buftype
    buftype = ____bindingPattern0.buftype
    local buftypes
    buftypes = ____bindingPattern1.rules.buftypes
    return buftypes == nil or buftypes[buftype] == true
end
--- The presets whose `skip_window` or `buftypes` turn this window down, if any do.
function ____exports.absentFrom(window, presets)
    local absent
    for ____, preset in ipairs(presets) do
        local ____temp_13 = not suits(window, preset)
        if not ____temp_13 then
            local ____opt_11 = preset.rules.skip_window
            ____temp_13 = ____opt_11 and ____opt_11(window.id, window.buffer)
        end
        if ____temp_13 then
            if absent == nil then
                absent = {}
            end
            absent[preset] = true
        end
    end
    return absent
end
local function anySets(field, presets, absent)
    for ____, preset in ipairs(presets) do
        if preset.rules[field] and not (absent and absent[preset] ~= nil) then
            return true
        end
    end
    return false
end
local function anyRule(rules, test)
    for ____, rule in pairs(rules or ({})) do
        if test(rule) then
            return true
        end
    end
    return false
end
local function hasWinhl(rule)
    return rule.winhl ~= nil or anyRule(rule.operators, hasWinhl) or anyRule(rule.opfuncs, hasWinhl)
end
local function anyPaintsWindows(presets, absent)
    for ____, preset in ipairs(presets) do
        local ____preset_rules_16 = preset.rules
        local modes = ____preset_rules_16.modes
        local states = ____preset_rules_16.states
        if not (absent and absent[preset] ~= nil) and (anyRule(modes, hasWinhl) or anyRule(states, hasWinhl)) then
            return true
        end
    end
    return false
end
local function dimFor(window, presets, ____bindingPattern0)
    local states
    states = ____bindingPattern0.states
    local isUnfocused = false
    for ____, state in ipairs(states) do
        if not isUnfocused then
            isUnfocused = state == "unfocused"
        end
    end
    for ____, preset in ipairs(presets) do
        do
            local __continue29
            repeat
                local ____preset_rules_19 = preset.rules
                local dim = ____preset_rules_19.dim
                if dim == nil or window.isFloat and not dim.floats or window.isDiff and not dim.diff then
                    __continue29 = true
                    break
                end
                if (window.isCurrent or window.isNeverIdle) and not (dim.unfocused and isUnfocused) then
                    __continue29 = true
                    break
                end
                if ____exports.absentFrom(window, {preset}) == nil then
                    return dim
                end
                __continue29 = true
            until true
            if not __continue29 then
                break
            end
        end
    end
    return nil
end
local function buildWindows(presets, situation, windows, define)
    local frames = {}
    local active = activeLayers(presets, situation, "winhl")
    local inactive
    for ____, window in ipairs(windows) do
        if window.isFloat and not window.isCurrent then
            frames[#frames + 1] = {
                window = window,
                claims = {},
                mayChange = false,
                wantsCursorLine = false,
                dim = dimFor(window, presets, situation)
            }
        else
            local absent = ____exports.absentFrom(window, presets)
            local ____settleClaims_21 = settleClaims
            local ____window_isCurrent_20
            if window.isCurrent then
                ____window_isCurrent_20 = active
            else
                inactive = inactive or inactiveLayers(presets)
                ____window_isCurrent_20 = inactive
            end
            local claims = ____settleClaims_21(____window_isCurrent_20, define, absent)
            local wantsCursorLine = window.buftype == "" and not window.isFloat and anySets("set_cursorline", presets, absent)
            frames[#frames + 1] = {
                window = window,
                claims = claims,
                mayChange = not window.isFloat and anyPaintsWindows(presets, absent),
                wantsCursorLine = wantsCursorLine,
                dim = dimFor(window, presets, situation)
            }
        end
    end
    return frames
end
local function hasFunction(rule)
    if rule == nil then
        return false
    end
    if not rule.isLazy and (type(rule.winhl) == "function" or type(rule.hl) == "function") then
        return true
    end
    return anyRule(rule.operators, hasFunction) or anyRule(rule.opfuncs, hasFunction)
end
--- Whether the same situation and windows always give the same frame, as no function of the user's has a say.
function ____exports.areConstant(presets)
    for ____, ____value in ipairs(presets) do
        local rules = ____value.rules
        if rules.skip ~= nil or rules.skip_window ~= nil then
            return false
        end
        if hasFunction(rules.fallback) or hasFunction(rules.inactive) then
            return false
        end
        if anyRule(rules.modes, hasFunction) or anyRule(rules.states, hasFunction) then
            return false
        end
    end
    return true
end
--- `enabled` has the strongest preset first.
function ____exports.buildFrame(enabled, situation, facts, define)
    local presets = ____exports.unskipped(enabled)
    local global = {}
    local glow
    for ____, window in ipairs(facts) do
        for ____, preset in ipairs(window.isCurrent and presets.hl or ({})) do
            if suits(window, preset) then
                global[#global + 1] = preset
            end
            if preset.rules.glow ~= nil and ____exports.absentFrom(window, {preset}) == nil then
                glow = preset.rules.glow
            end
        end
    end
    local globals = settleClaims(
        activeLayers(global, situation, "hl"),
        define
    )
    local windows = buildWindows(presets.winhl, situation, facts, define)
    local snapshot = {
        mode = situation.mode,
        operator = situation.operator,
        states = {},
        winhl = {},
        hl = {}
    }
    for ____, state in ipairs(situation.states) do
        local ____snapshot_states_22 = snapshot.states
        ____snapshot_states_22[#____snapshot_states_22 + 1] = state
    end
    for ____, ____value in ipairs(globals) do
        local group = ____value.group
        local definition = ____value.definition
        snapshot.hl[group] = definition
    end
    for ____, ____value in ipairs(windows) do
        local window = ____value.window
        local claims = ____value.claims
        if window.isCurrent then
            for ____, ____value in ipairs(claims) do
                local group = ____value.group
                local definition = ____value.definition
                snapshot.winhl[group] = definition
            end
        end
    end
    return {
        snapshot = snapshot,
        globals = globals,
        wantsCursor = anySets("set_cursor", global),
        glow = glow,
        windows = windows
    }
end
return ____exports
