-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____schema = require("reflex.schema")
local resolveSetup = ____schema.resolveSetup
local ____registry = require("reactive.registry")
local entryNamed = ____registry.entryNamed
local register = ____registry.register
local setEnabled = ____registry.setEnabled
local ____schema = require("reactive.schema")
local schema = ____schema.schema
local BUILTINS = {"cursorline", "cursor", "modemsg", "adaptive"}
local function intake()
    return require("reactive.intake")
end
local function adaptive()
    return require("reactive.builtin.adaptive")
end
local function fixed()
    return require("reactive.builtin.fixed")
end
local function useBuiltin(entry, name, config)
    if name == "adaptive" then
        local function reader()
            return require("reactive.builtin.adaptive-options")
        end
        local ____temp_0 = config == true and ({}) or reader().splitConfig(config)
        local options = ____temp_0.options
        if options == nil then
            options = {}
        end
        local overrides = ____temp_0.overrides
        entry.make = function() return adaptive().makeAdaptive(options) end
        if overrides ~= nil then
            intake().override(entry, overrides)
        end
    else
        entry.make = function() return fixed()[name]() end
        if config ~= true then
            intake().override(entry, config)
        end
    end
    setEnabled(entry, config == true or config.lazy ~= true)
end
function ____exports.setup(given)
    local ____resolveSetup_result_1 = resolveSetup("reactive", schema, given)
    local builtin = ____resolveSetup_result_1.builtin
    local configs = ____resolveSetup_result_1.configs
    if configs == nil then
        configs = {}
    end
    local load = ____resolveSetup_result_1.load
    if load == nil then
        load = {}
    end
    local newcomers = {}
    for ____, name in ipairs(BUILTINS) do
        do
            local __continue14
            repeat
                local config = builtin[name]
                if config == nil then
                    __continue14 = true
                    break
                end
                local entry = entryNamed(name)
                if config == false then
                    if entry.make ~= nil then
                        setEnabled(entry, false)
                    end
                    __continue14 = true
                    break
                end
                useBuiltin(entry, name, config)
                if entry.order ~= nil then
                    __continue14 = true
                    break
                end
                register(entry)
                newcomers[#newcomers + 1] = entry
                __continue14 = true
            until true
            if not __continue14 then
                break
            end
        end
    end
    for name, config in pairs(configs) do
        if type(config) == "boolean" then
            setEnabled(
                entryNamed(name),
                config
            )
        else
            intake().override(
                entryNamed(name),
                config
            )
        end
    end
    for ____, entry in ipairs(newcomers) do
        local ____opt_2 = entry.config
        if (____opt_2 and ____opt_2.init) ~= nil then
            intake().initialize(entry, {name = entry.name})
        end
    end
    for ____, name in ipairs(type(load) == "string" and ({load}) or load) do
        intake().load(name)
    end
end
return ____exports
