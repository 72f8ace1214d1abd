-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____message = require("reflex.message")
local reportFailure = ____message.reportFailure
local ____overrides = require("reflex.overrides")
local withBufferConfig = ____overrides.withBufferConfig
local ____schema = require("jump.schema")
local schema = ____schema.schema
local jump = require("jump")
function ____exports.currentConfig()
    local ok, result = pcall(function() return withBufferConfig("jump", schema, jump.config) end)
    if ok then
        return result
    end
    reportFailure("jump", result)
    return jump.config
end
return ____exports
