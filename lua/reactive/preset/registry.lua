-- Generated from src/reactive/preset/registry.ts by `npm run build`. Do not edit.
local ____exports = {}
____exports.entries = {}
--- In the order of registration.
____exports.registered = {}
local enabledCache
--- To be called when an entry or the colour scheme has changed.
function ____exports.invalidate()
    enabledCache = nil
end
function ____exports.entryNamed(name)
    local entry = ____exports.entries[name] or ({name = name})
    ____exports.entries[name] = entry
    return entry
end
function ____exports.register(entry)
    local ____exports_registered_0 = ____exports.registered
    ____exports_registered_0[#____exports_registered_0 + 1] = entry
    entry.order = #____exports.registered
end
function ____exports.setEnabled(entry, enabled)
    entry.enabled = enabled
    ____exports.invalidate()
end
function ____exports.rulesOf(____bindingPattern0)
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
--- The strongest first: by priority, and then in the order of registration.
function ____exports.enabledPresets()
    if enabledCache ~= nil then
        return enabledCache
    end
    local presets = {}
    for ____, entry in ipairs(____exports.registered) do
        do
            local __continue10
            repeat
                if not entry.enabled then
                    __continue10 = true
                    break
                end
                local rules = ____exports.rulesOf(entry)
                local position = #presets
                while true do
                    local ____temp_5 = position > 0
                    if ____temp_5 then
                        local ____opt_3 = presets[position]
                        ____temp_5 = (____opt_3 and ____opt_3.rules.priority or 0) < (rules.priority or 0)
                    end
                    if not ____temp_5 then
                        break
                    end
                    position = position - 1
                end
                table.insert(presets, position + 1, {name = entry.name, rules = rules})
                __continue10 = true
            until true
            if not __continue10 then
                break
            end
        end
    end
    enabledCache = presets
    return presets
end
return ____exports
