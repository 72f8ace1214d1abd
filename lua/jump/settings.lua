-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____notify = require("reflex.notify")
local showFailure = ____notify.showFailure
local ____overrides = require("reflex.overrides")
local withBufferConfig = ____overrides.withBufferConfig
local ____try = require("reflex.try")
local tryCall = ____try.tryCall
local ____schema = require("jump.schema")
local schema = ____schema.schema
local jump = require("jump")
function ____exports.currentConfig()
    local ok, result = tryCall(function() return withBufferConfig("jump", schema, jump.config) end)
    if ok then
        return result
    end
    showFailure("jump", result)
    return jump.config
end
return ____exports
