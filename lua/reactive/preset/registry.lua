-- Generated from src/reactive/preset/registry.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local entries = {}
--- In the order of registration.
local registered = {}
local cache = {}
--- For when the colour scheme has changed.
function ____exports.invalidate()
    cache.enabled = nil
end
local function edit(name)
    local entry = entries[name] or ({name = name})
    entries[name] = entry
    ____exports.invalidate()
    return entry
end
--- Returns false if the name was registered already. `enabled` counts only if the user has not said otherwise.
function ____exports.register(name, enabled)
    local entry = edit(name)
    if entry.isRegistered then
        return false
    end
    entry.isRegistered = true
    if entry.enabled == nil then
        entry.enabled = enabled
    end
    registered[#registered + 1] = entry
    return true
end
function ____exports.setBuiltin(name, make)
    edit(name).make = make
end
--- Merges `rules` over those added before, or under them.
function ____exports.addRules(name, rules, side)
    local entry = edit(name)
    local earlier = entry.added or ({})
    entry.added = side == "over" and require("reactive.preset.merge").mergeRules(earlier, rules) or require("reactive.preset.merge").mergeRules(rules, earlier)
end
--- `config` is all that the user has written for the preset so far.
function ____exports.addOverrides(name, rules, config)
    local entry = edit(name)
    entry.overrides = require("reactive.preset.merge").mergeRules(entry.overrides or ({}), rules)
    entry.config = config
end
function ____exports.setEnabled(name, enabled)
    edit(name).enabled = enabled
end
function ____exports.isRegistered(name)
    local ____opt_0 = entries[name]
    return (____opt_0 and ____opt_0.isRegistered) == true
end
function ____exports.isEnabled(name)
    local ____opt_2 = entries[name]
    return (____opt_2 and ____opt_2.enabled) == true
end
function ____exports.isBuiltin(name)
    local ____opt_4 = entries[name]
    return (____opt_4 and ____opt_4.make) ~= nil
end
function ____exports.configOf(name)
    local ____opt_6 = entries[name]
    return ____opt_6 and ____opt_6.config
end
--- In the order of registration.
function ____exports.registeredNames()
    local names = {}
    for ____, ____value in ipairs(registered) do
        local name = ____value.name
        names[#names + 1] = name
    end
    return names
end
--- The names that were configured or enabled, but belong to no preset.
function ____exports.unknownNames()
    local names = {}
    for name, ____temp_8 in pairs(entries) do
        local enabled
        local config
        local isRegistered
        isRegistered = ____temp_8.isRegistered
        config = ____temp_8.config
        enabled = ____temp_8.enabled
        if not isRegistered and (config ~= nil or enabled) then
            names[#names + 1] = name
        end
    end
    return names
end
local function rulesOf(____bindingPattern0)
    local overrides
    local added
    local make
    make = ____bindingPattern0.make
    added = ____bindingPattern0.added
    overrides = ____bindingPattern0.overrides
    local rules = make and make()
    if added ~= nil then
        rules = rules == nil and added or require("reactive.preset.merge").mergeRules(rules, added)
    end
    return overrides == nil and (rules or ({})) or require("reactive.preset.merge").mergeRules(rules or ({}), overrides)
end
local function strongestFirst(withDisabled)
    local presets = {}
    for ____, entry in ipairs(registered) do
        do
            local __continue23
            repeat
                if not entry.enabled and not withDisabled then
                    __continue23 = true
                    break
                end
                local rules = rulesOf(entry)
                local position = #presets
                while position > 0 and (presets[position].rules.priority or 0) < (rules.priority or 0) do
                    position = position - 1
                end
                table.insert(presets, position + 1, {name = entry.name, rules = rules})
                __continue23 = true
            until true
            if not __continue23 then
                break
            end
        end
    end
    return presets
end
--- The strongest first: by priority, and then in the order of registration.
function ____exports.allPresets()
    return strongestFirst(true)
end
--- In the order of `allPresets`. The same list is returned until something changes.
function ____exports.enabledPresets()
    if cache.enabled == nil then
        cache.enabled = strongestFirst(false)
    end
    return cache.enabled
end
return ____exports
