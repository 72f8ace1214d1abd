-- Generated from src/reactive/runtime/setup.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local checkSetup = require("reflex.core.config.settings").checkSetup
local ____registry = require("reactive.preset.registry")
local configOf = ____registry.configOf
local isBuiltin = ____registry.isBuiltin
local register = ____registry.register
local setBuiltin = ____registry.setBuiltin
local setEnabled = ____registry.setEnabled
--- In this order, a builtin made for one part wins that part from `adaptive`.
local BUILTINS = {
    "cursorline",
    "cursor",
    "modemsg",
    "adaptive",
    "dim",
    "glow"
}
--- `glow` takes its accents from these, whether or not `adaptive` is on.
local latest = {adaptive = {}}
local function readOptions(name, config)
    if config == true then
        return {}
    end
    local ____require_result_splitConfig_result_0 = require("reactive.builtin.options").splitConfig(name, config)
    local options = ____require_result_splitConfig_result_0.options
    local overrides = ____require_result_splitConfig_result_0.overrides
    require("reactive.preset.load").override(name, overrides)
    return options
end
local function useBuiltin(name, config)
    if name == "adaptive" then
        latest.adaptive = readOptions(name, config)
        setBuiltin(
            name,
            function() return require("reactive.builtin.adaptive").makeAdaptive(latest.adaptive) end
        )
    elseif name == "dim" then
        local options = readOptions(name, config)
        setBuiltin(
            name,
            function() return {dim = options} end
        )
    elseif name == "glow" then
        local options = readOptions(name, config)
        local function hl()
            return require("reactive.builtin.adaptive-styles").glowStyles(latest.adaptive)
        end
        setBuiltin(
            name,
            function() return {
                glow = options,
                fallback = require("reactive.builtin.modes").lazyRule({hl = hl})
            } end
        )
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
    checkSetup("reactive", given)
    local ____temp_1 = given or ({})
    local builtin = ____temp_1.builtin
    if builtin == nil then
        builtin = {}
    end
    local configs = ____temp_1.configs
    if configs == nil then
        configs = {}
    end
    local load = ____temp_1.load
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
