-- Generated from src/reflex/core/config/settings.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local holders = {}
--- What each module's latest `setup` was given, if that needed no check.
local unresolved = {}
local vouchedFor = {}
setmetatable(vouchedFor, {__mode = "k"})
--- Why each module's latest `setup` was refused, if it was.
____exports.refusedConfigs = {}
function ____exports.schemaOf(module)
    local path = module == "reflex" and "reflex.setup.config" or module .. ".config"
    return require(path).schema
end
--- For a config of our own, such as a profile's, which a spec checks.
function ____exports.vouchFor(config)
    vouchedFor[config] = true
    return config
end
function ____exports.isVouchedFor(config)
    return vouchedFor[config] ~= nil
end
local function needsCheck(given)
    if type(given) ~= "table" then
        return given ~= nil
    end
    return (next(given)) ~= nil and not ____exports.isVouchedFor(given)
end
--- Throws if the config is wrong, and tells the health check. Returns it with its defaults, if it needed a check.
function ____exports.checkSetup(module, given)
    ____exports.refusedConfigs[module] = nil
    if not needsCheck(given) then
        return nil
    end
    ____exports.refusedConfigs[module] = require("reflex.core.config.schema").findProblems(
        ____exports.schemaOf(module),
        given,
        "config"
    ).errors
    return require("reflex.core.config.schema").resolve(
        module,
        ____exports.schemaOf(module),
        given,
        "config"
    )
end
--- The table that `require` returns for the module, so that a `config` assigned to it is seen by all its files.
function ____exports.settingsOf(module)
    if holders[module] == nil then
        holders[module] = setmetatable(
            {},
            {__index = function(self, key)
                if key ~= "config" then
                    return nil
                end
                self.config = require("reflex.core.config.schema").withDefaults(
                    ____exports.schemaOf(module),
                    unresolved[module]
                )
                return self.config
            end}
        )
    end
    return holders[module]
end
--- plugin/ is read after the user's config, and never if the folder joins 'runtimepath' later than that.
function ____exports.sourcePlugin()
    if vim.g.loaded_reflex ~= nil then
        return
    end
    for ____, path in ipairs(vim.api.nvim_get_runtime_file("plugin/reflex.lua", false)) do
        local ____opt_0 = (loadfile(path))
        if ____opt_0 ~= nil then
            ____opt_0()
        end
    end
end
--- Adds the rest of the module's public API to its settings.
function ____exports.expose(settings, members)
    ____exports.sourcePlugin()
    for name, member in pairs(members) do
        settings[name] = member
    end
    return settings
end
--- Makes `given` the module's config. `resolved` is what `checkSetup` returned for it.
function ____exports.configure(module, given, resolved)
    if resolved == nil then
        resolved = ____exports.checkSetup(module, given)
    end
    local ____module_3 = module
    local ____isVouchedFor_result_2
    if ____exports.isVouchedFor(given) then
        ____isVouchedFor_result_2 = given
    else
        ____isVouchedFor_result_2 = nil
    end
    unresolved[____module_3] = ____isVouchedFor_result_2
    ____exports.settingsOf(module).config = resolved
end
function ____exports.isDisabled(module)
    local name = ("mini" .. module) .. "_disable"
    return vim.g[name] == true or vim.b[name] == true
end
function ____exports.withBufferConfig(module, schema, config)
    local name = ("mini" .. module) .. "_config"
    local ____local = vim.b[name]
    local ____temp_4
    if ____local == nil then
        ____temp_4 = config
    else
        ____temp_4 = require("reflex.core.config.schema").resolve(
            module,
            schema,
            ____local,
            "vim.b." .. name,
            config
        )
    end
    return ____temp_4
end
return ____exports
