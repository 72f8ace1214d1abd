-- Generated from src/reactive/setup.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____schema = require("reflex.config.schema")
local resolveSetup = ____schema.resolveSetup
local ____registry = require("reactive.preset.registry")
local configOf = ____registry.configOf
local isBuiltin = ____registry.isBuiltin
local register = ____registry.register
local setBuiltin = ____registry.setBuiltin
local setEnabled = ____registry.setEnabled
local ____schema = require("reactive.schema")
local schema = ____schema.schema
--- In this order, a builtin made for one part wins that part from `adaptive`.
local BUILTINS = {"cursorline", "cursor", "modemsg", "adaptive"}
local function useBuiltin(name, config)
    if name == "adaptive" then
        local ____temp_0 = config == true and ({}) or require("reactive.builtin.adaptive-options").splitConfig(config)
        local options = ____temp_0.options
        if options == nil then
            options = {}
        end
        local overrides = ____temp_0.overrides
        setBuiltin(
            name,
            function() return require("reactive.builtin.adaptive").makeAdaptive(options) end
        )
        if overrides ~= nil then
            require("reactive.preset.load").override(name, overrides)
        end
    else
        setBuiltin(
            name,
            function() return require("reactive.builtin.fixed")[name]() end
        )
        if config ~= true then
            require("reactive.preset.load").override(name, config)
        end
    end
    setEnabled(name, config == true or config.lazy ~= true)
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
    local added = {}
    for ____, name in ipairs(BUILTINS) do
        local config = builtin[name]
        if config == false then
            if isBuiltin(name) then
                setEnabled(name, false)
            end
        elseif config ~= nil then
            useBuiltin(name, config)
            if register(name, true) then
                added[#added + 1] = name
            end
        end
    end
    for name, config in pairs(configs) do
        if type(config) == "boolean" then
            setEnabled(name, config)
        else
            require("reactive.preset.load").override(name, config)
        end
    end
    for ____, name in ipairs(added) do
        local ____opt_2 = configOf(name)
        if (____opt_2 and ____opt_2.init) ~= nil then
            require("reactive.preset.load").initialize({name = name})
        end
    end
    for ____, name in ipairs(type(load) == "string" and ({load}) or load) do
        require("reactive.preset.load").load(name)
    end
end
return ____exports
