-- Generated from src/jump2d/options.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____overrides = require("reflex.config.overrides")
local withBufferConfig = ____overrides.withBufferConfig
local ____schema = require("reflex.config.schema")
local resolve = ____schema.resolve
local ____generate = require("jump2d.labels.generate")
local labelKeys = ____generate.labelKeys
local ____schema = require("jump2d.schema")
local schema = ____schema.schema
local ____config = require("jump2d.config")
local settings = ____config.settings
local function group(name)
    return {type = "string", default = name}
end
local startSchema = __TS__ObjectAssign(
    {},
    schema,
    {
        hl_group = group("MiniJump2dSpot"),
        hl_group_ahead = group("MiniJump2dSpotAhead"),
        hl_group_dim = group("MiniJump2dDim"),
        hl_group_unique = group("MiniJump2dSpotUnique")
    }
)
function ____exports.resolveOptions(given)
    local global = resolve("jump2d", schema, settings.config, "config")
    local options = resolve(
        "jump2d",
        startSchema,
        given,
        "opts",
        withBufferConfig("jump2d", schema, global)
    )
    options.labels = table.concat((labelKeys(options.labels)))
    return options
end
return ____exports
