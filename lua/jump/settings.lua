-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____message = require("reflex.message")
local report = ____message.report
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
    report("jump", (string.gsub(result, "^%(jump%) ", "")))
    return jump.config
end
return ____exports
