-- Generated from src/reactive/setup.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____schema = require("reflex.config.schema")
local resolveSetup = ____schema.resolveSetup
local ____registry = require("reactive.preset.registry")
local entryNamed = ____registry.entryNamed
local register = ____registry.register
local setEnabled = ____registry.setEnabled
local ____schema = require("reactive.schema")
local schema = ____schema.schema
--- In this order, a builtin made for one part wins that part from `adaptive`.
local BUILTINS = {"cursorline", "cursor", "modemsg", "adaptive"}
local function useBuiltin(entry, name, config)
    if name == "adaptive" then
        local ____temp_0 = config == true and ({}) or require("reactive.builtin.adaptive-options").splitConfig(config)
        local options = ____temp_0.options
        if options == nil then
            options = {}
        end
        local overrides = ____temp_0.overrides
        entry.make = function() return require("reactive.builtin.adaptive").makeAdaptive(options) end
        if overrides ~= nil then
            require("reactive.preset.load").override(entry, overrides)
        end
    else
        entry.make = function() return require("reactive.builtin.fixed")[name]() end
        if config ~= true then
            require("reactive.preset.load").override(entry, config)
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
            local __continue10
            repeat
                local config = builtin[name]
                if config == nil then
                    __continue10 = true
                    break
                end
                local entry = entryNamed(name)
                if config == false then
                    if entry.make ~= nil then
                        setEnabled(entry, false)
                    end
                    __continue10 = true
                    break
                end
                useBuiltin(entry, name, config)
                if entry.order ~= nil then
                    __continue10 = true
                    break
                end
                register(entry)
                newcomers[#newcomers + 1] = entry
                __continue10 = true
            until true
            if not __continue10 then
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
            require("reactive.preset.load").override(
                entryNamed(name),
                config
            )
        end
    end
    for ____, entry in ipairs(newcomers) do
        local ____opt_2 = entry.config
        if (____opt_2 and ____opt_2.init) ~= nil then
            require("reactive.preset.load").initialize(entry, {name = entry.name})
        end
    end
    for ____, name in ipairs(type(load) == "string" and ({load}) or load) do
        require("reactive.preset.load").load(name)
    end
end
return ____exports
