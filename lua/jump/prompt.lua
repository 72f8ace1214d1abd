-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____mode = require("reflex.mode")
local currentMode = ____mode.currentMode
local ____events = require("reflex.events")
local announce = ____events.announce
local ____input = require("reflex.input")
local isKeyWaiting = ____input.isKeyWaiting
local readCharacter = ____input.readCharacter
local withReminder = ____input.withReminder
local ____latest = require("jump.latest")
local whileShowing = ____latest.whileShowing
function ____exports.askTarget(backward, till, count, config)
    local mode = currentMode()
    whileShowing(
        {backward = backward, till = till, n_times = count, mode = mode},
        function() return announce("MiniJumpGetTarget") end
    )
    local function read()
        local ____withReminder_1 = withReminder
        local ____config_silent_0
        if config.silent then
            ____config_silent_0 = nil
        else
            ____config_silent_0 = "Type the character to jump to"
        end
        return ____withReminder_1("jump", ____config_silent_0, readCharacter)
    end
    if not config.hints or isKeyWaiting() then
        return read()
    end
    return require("jump.hints").withHints(backward, count, config, read)
end
return ____exports
