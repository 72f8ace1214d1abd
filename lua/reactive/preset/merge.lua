-- Generated from src/reactive/preset/merge.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local either, mergeEach, mergeStyle, mergeSource, evaluated, mergeRuleMap
function either(under, over, combine)
    local ____temp_1
    if under ~= nil and over ~= nil then
        ____temp_1 = combine(under, over)
    else
        local ____over_0 = over
        if ____over_0 == nil then
            ____over_0 = under
        end
        ____temp_1 = ____over_0
    end
    return ____temp_1
end
function ____exports.overlay(under, over)
    local result = {}
    for key, value in pairs(under) do
        result[key] = value
    end
    for key, value in pairs(over) do
        result[key] = value
    end
    return result
end
function mergeEach(under, over, combine)
    local result = ____exports.overlay(under, over)
    for key, value in pairs(over) do
        local earlier = under[key]
        if earlier ~= nil then
            result[key] = combine(earlier, value)
        end
    end
    return result
end
function mergeStyle(under, over)
    if over.link ~= nil or under.link ~= nil then
        return over
    end
    local result = ____exports.overlay(under, over)
    result.cterm = either(under.cterm, over.cterm, ____exports.overlay)
    return result
end
function mergeSource(under, over)
    return (type(under) == "function" or type(over) == "function") and over or mergeEach(under, over, mergeStyle)
end
function evaluated(rule)
    local function evaluate(source)
        return type(source) == "function" and source() or source
    end
    return ____exports.overlay(
        rule,
        {
            winhl = evaluate(rule.winhl),
            hl = evaluate(rule.hl),
            isLazy = false
        }
    )
end
function ____exports.mergeRule(base, over)
    local under = base.isLazy and (over.winhl or over.hl) ~= nil and evaluated(base) or base
    local result = ____exports.overlay(under, over)
    result.winhl = either(under.winhl, over.winhl, mergeSource)
    result.hl = either(under.hl, over.hl, mergeSource)
    result.operators = either(under.operators, over.operators, mergeRuleMap)
    result.opfuncs = either(under.opfuncs, over.opfuncs, mergeRuleMap)
    result.exact = either(under.exact, over.exact, ____exports.overlay)
    result.frozen = either(under.frozen, over.frozen, ____exports.overlay)
    return result
end
function mergeRuleMap(under, over)
    return mergeEach(under, over, ____exports.mergeRule)
end
function ____exports.mergeRules(under, over)
    local result = ____exports.overlay(under, over)
    if type(under.skip) == "table" and type(over.skip) == "table" then
        result.skip = ____exports.overlay(under.skip, over.skip)
    end
    result.modes = either(under.modes, over.modes, mergeRuleMap)
    result.states = either(under.states, over.states, mergeRuleMap)
    result.fallback = either(under.fallback, over.fallback, ____exports.mergeRule)
    result.inactive = either(under.inactive, over.inactive, ____exports.mergeRule)
    return result
end
return ____exports
