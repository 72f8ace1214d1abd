-- Generated from src/reflex.ts by `npm run build`. Do not edit.
if not vim.g.reflex_debug then require("reflex.bundles.reflex") end
local isTable = require("reflex.core.config.readers").isTable
local resolveSetup = require("reflex.core.config.schema").resolveSetup
local tryCall = require("reflex.core.errors").tryCall
local ____mappings = require("reflex.core.input.mappings")
local policy = ____mappings.policy
local setMappings = ____mappings.setMappings
local schema = require("reflex.setup.config").schema
local MODULES = {"reactive", "jump2d", "jump", "extra"}
--- By then, the plugins that load after us have mapped their keys.
local SETTLING_MS = 500
local keyCheck = {timer = 0}
--- A config that names no preset would show nothing, so it gets `adaptive`.
local function reactiveConfig(____bindingPattern0)
    local load
    local configs
    local builtin
    local reactive
    reactive = ____bindingPattern0.reactive
    builtin = ____bindingPattern0.builtin
    configs = ____bindingPattern0.configs
    load = ____bindingPattern0.load
    if reactive == false then
        return false
    end
    local own = type(reactive) == "table" and reactive or ({})
    if (builtin or configs or load) ~= nil then
        return vim.tbl_extend("force", {builtin = builtin, configs = configs, load = load}, own)
    end
    return (own.builtin or own.load) ~= nil and own or vim.tbl_extend("force", own, {builtin = {adaptive = true}})
end
--- flash.nvim has a `jump` too, and leap.nvim has `keys`.
local function withoutForeignOptions(config)
    if not isTable(config) then
        return config
    end
    for name in pairs(config) do
        if name == "jump" or name == "keys" or not (schema[name] ~= nil) then
            return require("reflex.setup.translations").translate(config)
        end
    end
    return config
end
--- A mistake in one module's config does not cost the user the others. Returns the first.
local function setUpModules(config, isOnByDefault)
    local mistake
    for ____, name in ipairs(MODULES) do
        do
            local __continue10
            repeat
                local ____temp_1
                if name == "reactive" then
                    ____temp_1 = reactiveConfig(config)
                else
                    local ____config_name_0 = config[name]
                    if ____config_name_0 == nil then
                        ____config_name_0 = isOnByDefault
                    end
                    ____temp_1 = ____config_name_0
                end
                local own = ____temp_1
                if own == false then
                    __continue10 = true
                    break
                end
                local ok, problem = tryCall(function() return _G.require(name).setup(own == true and ({}) or own) end)
                if not ok then
                    if mistake == nil then
                        mistake = problem
                    end
                end
                __continue10 = true
            until true
            if not __continue10 then
                break
            end
        end
    end
    return mistake
end
local api = {setup = function(config)
    local own = resolveSetup(
        "reflex",
        schema,
        withoutForeignOptions(config)
    )
    local whole = own.profile == nil and own or require("reflex.setup.profiles").withProfile(own, own.profile)
    local ____temp_2
    if own.profile ~= nil and own.jump2d ~= false then
        ____temp_2 = whole.keys
    else
        ____temp_2 = nil
    end
    local profileKeys = ____temp_2
    local bindings = (own.keys or profileKeys) and require("reflex.setup.keys").bindingsFor(own.keys or ({}), profileKeys or ({})) or ({})
    local isForReactive = (own.builtin or own.configs or own.load) ~= nil
    policy.keepsOthers = true
    setMappings("reflex", bindings)
    local mistake = setUpModules(whole, not isForReactive or own.profile ~= nil)
    policy.keepsOthers = false
    vim.fn.timer_stop(keyCheck.timer)
    if #bindings > 0 then
        keyCheck.timer = vim.fn.timer_start(
            SETTLING_MS,
            function() return require("reflex.health.conflicts").warnOfLostKeys() end
        )
    end
    if mistake ~= nil then
        error(mistake, 0)
    end
end}
local ____exports = api
return ____exports --[[@as reflex.Api]]
