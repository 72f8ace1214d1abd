-- Generated from src/jump2d/config.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____schema = require("reflex.config.schema")
local defaults = ____schema.defaults
local schema = require("jump2d.schema").schema
____exports.settings = {config = defaults(schema)}
return ____exports
