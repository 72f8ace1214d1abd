-- Generated from src/jump2d/modes/single_character.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local readCharacter = require("reflex.core.input.character").readCharacter
local withPrompt = require("reflex.core.input.prompt").withPrompt
local isSpecialKey = require("reflex.core.keys").isSpecialKey
local isStopped = require("jump2d.run.loop").isStopped
local promptedMode = require("jump2d.modes.prompted").promptedMode
local function ask(____bindingPattern0)
    local options
    options = ____bindingPattern0.options
    local character = withPrompt(function(____bindingPattern0)
        local remind
        remind = ____bindingPattern0.remind
        local ____options_silent_0
        if options.silent then
            ____options_silent_0 = nil
        else
            ____options_silent_0 = function() return remind("(jump2d) Type a character to look for") end
        end
        local show = ____options_silent_0
        return readCharacter({show = show, isOver = isStopped})
    end)
    local ____temp_1
    if character == nil or isSpecialKey(character) then
        ____temp_1 = nil
    else
        ____temp_1 = character
    end
    return ____temp_1
end
____exports.mode = promptedMode(ask, "literal")
return ____exports
