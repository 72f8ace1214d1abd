-- Generated from src/reactive/snapshot/claims.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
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
return ____exports
