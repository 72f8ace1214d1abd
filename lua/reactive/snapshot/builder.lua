-- Generated from src/reactive/snapshot/builder.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____interpret = require("reactive.interpret")
local interpretThisFile = ____interpret.interpretThisFile
interpretThisFile()
local function addLayer(layers, preset, path, rule, kind)
    local source = rule and rule[kind]
    if source ~= nil then
        layers[#layers + 1] = {
            preset = preset,
            path = path,
            styles = type(source) == "function" and source() or source
        }
    end
end
--- Adds what the preset says under `prefix`, which is the mode or a prefix of it.
local function addMode(layers, preset, prefix, situation, kind)
    local ____preset_rules_2 = preset.rules
    local modes = ____preset_rules_2.modes
    local rule = modes and modes[prefix]
    if rule == nil then
        return
    end
    local ____temp_14 = prefix ~= situation.mode
    if ____temp_14 then
        local ____opt_5 = rule.frozen
        local ____temp_13 = ____opt_5 and ____opt_5[kind]
        if not ____temp_13 then
            local ____opt_9 = modes and modes[situation.mode]
            local ____opt_7 = ____opt_9 and ____opt_9.exact
            ____temp_13 = ____opt_7 and ____opt_7[kind]
        end
        ____temp_14 = ____temp_13
    end
    if ____temp_14 then
        return
    end
    local path = "modes." .. prefix
    local ____situation_15 = situation
    local operator = ____situation_15.operator
    local ____temp_18
    if operator ~= nil and #prefix > 1 then
        local ____opt_16 = rule.operators
        ____temp_18 = ____opt_16 and ____opt_16[operator]
    else
        ____temp_18 = nil
    end
    local operatorRule = ____temp_18
    if operatorRule ~= nil then
        local operatorPath = (path .. ".operators.") .. operator
        for ____, name in ipairs(situation.opfuncs) do
            local ____opt_19 = operatorRule.opfuncs
            local opfuncRule = ____opt_19 and ____opt_19[name]
            if opfuncRule ~= nil then
                addLayer(
                    layers,
                    preset,
                    (operatorPath .. ".opfuncs.") .. name,
                    opfuncRule,
                    kind
                )
            end
        end
        addLayer(
            layers,
            preset,
            operatorPath,
            operatorRule,
            kind
        )
    end
    addLayer(
        layers,
        preset,
        path,
        rule,
        kind
    )
end
--- The global layers, or those of the current window. Both `presets` and the result have the strongest first.
function ____exports.activeLayers(presets, situation, kind)
    local layers = {}
    for ____, state in ipairs(situation.states) do
        for ____, preset in ipairs(presets) do
            local ____addLayer_24 = addLayer
            local ____temp_23 = "states." .. state
            local ____opt_21 = preset.rules.states
            ____addLayer_24(
                layers,
                preset,
                ____temp_23,
                ____opt_21 and ____opt_21[state],
                kind
            )
        end
    end
    do
        local length = #situation.mode
        while length > 0 do
            local prefix = string.sub(situation.mode, 1, length)
            for ____, preset in ipairs(presets) do
                addMode(
                    layers,
                    preset,
                    prefix,
                    situation,
                    kind
                )
            end
            length = length - 1
        end
    end
    for ____, preset in ipairs(presets) do
        addLayer(
            layers,
            preset,
            "static",
            preset.rules.fallback,
            kind
        )
    end
    return layers
end
function ____exports.inactiveLayers(presets)
    local layers = {}
    for ____, preset in ipairs(presets) do
        addLayer(
            layers,
            preset,
            "static.winhl.inactive",
            preset.rules.inactive,
            "winhl"
        )
    end
    return layers
end
local function byGroup(a, b)
    return a.group < b.group
end
--- Who gets each group, in the order of the groups' names. The presets in `absent` take no part.
function ____exports.settleClaims(layers, define, absent)
    local claims = {}
    local byName = {}
    for ____, layer in ipairs(layers) do
        do
            local __continue27
            repeat
                if absent and absent[layer.preset] ~= nil then
                    __continue27 = true
                    break
                end
                for group, style in pairs(layer.styles) do
                    local name = string.lower(group)
                    local earlier = byName[name]
                    if earlier == nil then
                        local claim = {
                            group = group,
                            definition = define(group, style),
                            winner = layer,
                            losers = {}
                        }
                        byName[name] = claim
                        claims[#claims + 1] = claim
                    else
                        local ____earlier_losers_27 = earlier.losers
                        ____earlier_losers_27[#____earlier_losers_27 + 1] = layer
                    end
                end
                __continue27 = true
            until true
            if not __continue27 then
                break
            end
        end
    end
    table.sort(claims, byGroup)
    return claims
end
--- Which kinds of highlight the preset's `skip` turns off just now.
function ____exports.skippedKinds(____bindingPattern0)
    local skip
    skip = ____bindingPattern0.rules.skip
    if type(skip) ~= "function" then
        local ____opt_28 = skip and skip.winhl
        local ____temp_36 = ____opt_28 and ____opt_28()
        local ____opt_32 = skip and skip.hl
        return {
            winhl = ____temp_36,
            hl = ____opt_32 and ____opt_32()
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
            local ____result_winhl_37 = result.winhl
            ____result_winhl_37[#____result_winhl_37 + 1] = preset
        end
        if not skipped.hl then
            local ____result_hl_38 = result.hl
            ____result_hl_38[#____result_hl_38 + 1] = preset
        end
    end
    return result
end
--- The presets whose `skip_window` turns this window down, if any do.
function ____exports.absentFrom(____bindingPattern0, presets)
    local buffer
    local id
    id = ____bindingPattern0.id
    buffer = ____bindingPattern0.buffer
    local absent
    for ____, preset in ipairs(presets) do
        local ____opt_39 = preset.rules.skip_window
        if ____opt_39 and ____opt_39(id, buffer) then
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
        local ____preset_rules_43 = preset.rules
        local modes = ____preset_rules_43.modes
        local states = ____preset_rules_43.states
        if not (absent and absent[preset] ~= nil) and (anyRule(modes, hasWinhl) or anyRule(states, hasWinhl)) then
            return true
        end
    end
    return false
end
local function buildWindows(presets, situation, windows, define)
    local frames = {}
    local active = ____exports.activeLayers(presets, situation, "winhl")
    local inactive
    for ____, window in ipairs(windows) do
        if window.isFloat and not window.isCurrent then
            frames[#frames + 1] = {window = window, claims = {}, mayChange = false, wantsCursorLine = false}
        else
            local absent = ____exports.absentFrom(window, presets)
            local ____exports_settleClaims_47 = ____exports.settleClaims
            local ____window_isCurrent_46
            if window.isCurrent then
                ____window_isCurrent_46 = active
            else
                inactive = inactive or ____exports.inactiveLayers(presets)
                ____window_isCurrent_46 = inactive
            end
            local claims = ____exports_settleClaims_47(____window_isCurrent_46, define, absent)
            local wantsCursorLine = window.isFile and not window.isFloat and anySets("set_cursorline", presets, absent)
            frames[#frames + 1] = {
                window = window,
                claims = claims,
                mayChange = not window.isFloat and anyPaintsWindows(presets, absent),
                wantsCursorLine = wantsCursorLine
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
    local globals = ____exports.settleClaims(
        ____exports.activeLayers(presets.hl, situation, "hl"),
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
        local ____snapshot_states_48 = snapshot.states
        ____snapshot_states_48[#____snapshot_states_48 + 1] = state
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
        wantsCursor = anySets("set_cursor", presets.hl),
        windows = windows
    }
end
return ____exports
