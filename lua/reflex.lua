-- Generated from src/reflex.ts by `npm run build`. Do not edit.
local ____settings = require("reflex.core.config.settings")
local checkSetup = ____settings.checkSetup
local vouchFor = ____settings.vouchFor
local ____mappings = require("reflex.core.input.mappings")
local policy = ____mappings.policy
local setMappings = ____mappings.setMappings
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
    if (own.builtin or own.load) ~= nil then
        return own
    end
    local usual = {builtin = {adaptive = true}}
    return (next(own)) == nil and vouchFor(usual) or vim.tbl_extend("force", own, usual)
end
--- A profile's name is all that most configs hold, and that needs no schema.
local function isOnlyProfile(config)
    for name, value in pairs(config) do
        if name ~= "profile" or not (require("reflex.setup.profiles").PROFILES[value] ~= nil) then
            return false
        end
    end
    return true
end
--- Throws if the config is wrong.
local function checked(config)
    if config == nil then
        config = {}
    end
    local isTable = type(config) == "table"
    if isTable and isOnlyProfile(config) then
        local ____checkSetup_result_0 = checkSetup("reflex", nil)
        if ____checkSetup_result_0 == nil then
            ____checkSetup_result_0 = config
        end
        return ____checkSetup_result_0
    end
    local ____checkSetup_result_1 = checkSetup(
        "reflex",
        isTable and require("reflex.setup.translations").translate(config) or config
    )
    if ____checkSetup_result_1 == nil then
        ____checkSetup_result_1 = {}
    end
    return ____checkSetup_result_1
end
--- A mistake in one module's config does not cost the user the others. Returns the first.
local function setUpModules(config, isOnByDefault)
    local mistake
    for ____, name in ipairs(MODULES) do
        do
            local __continue12
            repeat
                local ____temp_3
                if name == "reactive" then
                    ____temp_3 = reactiveConfig(config)
                else
                    local ____config_name_2 = config[name]
                    if ____config_name_2 == nil then
                        ____config_name_2 = isOnByDefault
                    end
                    ____temp_3 = ____config_name_2
                end
                local own = ____temp_3
                if own == false then
                    __continue12 = true
                    break
                end
                local function setUp()
                    return _G.require(name).setup(own == true and ({}) or own)
                end
                local ok, problem = xpcall(
                    setUp,
                    function(caught) return require("reflex.core.errors").withTraceback(caught) end
                )
                if not ok then
                    if mistake == nil then
                        mistake = problem
                    end
                end
                __continue12 = true
            until true
            if not __continue12 then
                break
            end
        end
    end
    return mistake
end
local api = {setup = function(config)
    local own = checked(config)
    if own.keys then
        require("reflex.setup.check-keys").checkOwnKeys(own.keys)
    end
    local whole = own.profile == nil and own or require("reflex.setup.profiles").withProfile(own, own.profile)
    local ____temp_4
    if own.profile ~= nil and own.jump2d ~= false then
        ____temp_4 = whole.keys
    else
        ____temp_4 = nil
    end
    local profileKeys = ____temp_4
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
