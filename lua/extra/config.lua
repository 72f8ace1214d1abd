-- Generated from src/extra/config.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____schema = require("reflex.config.schema")
local defaults = ____schema.defaults
local schema = require("extra.schema").schema
____exports.settings = {config = defaults(schema)}
return ____exports
