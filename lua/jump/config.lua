-- Generated from src/jump/config.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____schema = require("reflex.config.schema")
local defaults = ____schema.defaults
local provideGroups = require("reflex.groups").provideGroups
local showFailure = require("reflex.notify").showFailure
local schema = require("jump.schema").schema
provideGroups(
    "jump",
    function() return {
        MiniJump = {link = "SpellRare"},
        JumpTarget = {link = "ReflexTarget"},
        JumpHintFirst = {link = "IncSearch"},
        JumpHintSecond = {link = "DiffText"},
        JumpHintLater = {link = "Underlined"},
        JumpLabel = {link = "IncSearch"}
    } end
)
____exports.settings = {config = defaults(schema)}
--- The options for this buffer. Bad ones do not throw, or the target that follows would run as a command.
function ____exports.currentConfig()
    local ok, result = require("reflex.try").tryCall(function() return require("reflex.config.overrides").withBufferConfig("jump", schema, ____exports.settings.config) end)
    if ok then
        return result
    end
    showFailure("jump", result)
    return ____exports.settings.config
end
return ____exports
