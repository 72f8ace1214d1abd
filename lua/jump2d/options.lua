-- Generated from src/jump2d/options.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local __TS__ObjectAssign = require("reflex.lualib").__TS__ObjectAssign
local ____exports = {}
local withBufferConfig = require("reflex.core.config.settings").withBufferConfig
local resolve = require("reflex.core.config.schema").resolve
local ____builtins = require("jump2d.builtins")
local builtinOptions = ____builtins.builtinOptions
local modeNames = ____builtins.modeNames
local newBuiltinOptions = ____builtins.newBuiltinOptions
local ____config = require("jump2d.config")
local labelKeys = ____config.labelKeys
local schema = ____config.schema
local settings = ____config.settings
local GROUP = {type = "string"}
local startSchema = __TS__ObjectAssign({}, schema, {hl_group = GROUP, hl_group_ahead = GROUP, hl_group_dim = GROUP, hl_group_unique = GROUP})
--- Users may edit `builtin_opts`, and what they put there is their own.
local SHIPPED = newBuiltinOptions()
--- Applies `own` wherever the caller has only passed on what the builtin ships with. Its functions are the mode itself.
local function applyModeOptions(options, own, given, shipped, fields)
    if given == nil then
        given = {}
    end
    if shipped == nil then
        shipped = {}
    end
    if fields == nil then
        fields = startSchema
    end
    for name, value in pairs(own) do
        local ____opt_0 = fields[name]
        local inner = ____opt_0 and ____opt_0.fields
        if inner then
            applyModeOptions(
                options[name],
                value,
                given[name],
                shipped[name],
                inner
            )
        elseif given[name] == nil or given[name] == shipped[name] and type(given[name]) ~= "function" then
            options[name] = value
        end
    end
end
function ____exports.resolveOptions(given)
    local global = resolve("jump2d", schema, settings.config, "config")
    local options = resolve(
        "jump2d",
        startSchema,
        given,
        "opts",
        withBufferConfig("jump2d", schema, global)
    )
    if given and given.spotter and not given.targets then
        options.targets = nil
    end
    if (given and given.query) ~= nil and not options.spotter then
        return ____exports.resolveOptions(__TS__ObjectAssign({}, builtinOptions.search, given))
    end
    local ____options_targets_7
    if options.targets then
        ____options_targets_7 = nil
    else
        local ____options_spotter_6
        if options.spotter then
            ____options_spotter_6 = modeNames[options.spotter]
        else
            ____options_spotter_6 = "default"
        end
        ____options_targets_7 = ____options_spotter_6
    end
    local name = ____options_targets_7
    local ____temp_10
    if name == nil then
        ____temp_10 = nil
    else
        local ____opt_8 = options.modes
        ____temp_10 = ____opt_8 and ____opt_8[name]
    end
    local own = ____temp_10
    if name ~= nil and own then
        applyModeOptions(options, own, given, SHIPPED[name])
    end
    local function asTyped(keys)
        return table.concat((labelKeys(options.view.uppercase and vim.fn.tolower(keys) or keys)))
    end
    options.labels, options.safe_labels = asTyped(options.labels), asTyped(options.safe_labels)
    return options
end
return ____exports
