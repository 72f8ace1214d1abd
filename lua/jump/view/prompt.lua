-- Generated from src/jump/view/prompt.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local announce = require("reflex.events").announce
local readCharacter = require("reflex.input.character").readCharacter
local withPrompt = require("reflex.input.prompt").withPrompt
local isKeyWaiting = require("reflex.input.typeahead").isKeyWaiting
local stop = require("jump.jumping").stop
local ____state = require("jump.state")
local whileShowing = ____state.whileShowing
local state = ____state.state
local REMINDER = "(jump) Type the character to jump to"
function ____exports.askTarget(backward, till, count, config, mode)
    local wasJumping = state.jumping ~= nil
    stop()
    whileShowing(
        state,
        {backward = backward, till = till, n_times = count, mode = mode},
        function() return announce("MiniJumpGetTarget") end
    )
    local function read(isDrawn)
        return withPrompt(function(____bindingPattern0)
            local remind
            remind = ____bindingPattern0.remind
            local ____readCharacter_2 = readCharacter
            local ____isDrawn_1 = isDrawn
            local ____config_silent_0
            if config.silent then
                ____config_silent_0 = nil
            else
                ____config_silent_0 = function() return remind(REMINDER) end
            end
            return ____readCharacter_2({isDrawn = ____isDrawn_1, show = ____config_silent_0})
        end)
    end
    if not config.hints or isKeyWaiting() then
        return read(not wasJumping and mode == "n")
    end
    return require("jump.view.hints").withHints(
        backward,
        count,
        config,
        function() return read(false) end
    )
end
return ____exports
