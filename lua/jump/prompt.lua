-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____events = require("reflex.events")
local announce = ____events.announce
local ____input = require("reflex.input")
local isKeyWaiting = ____input.isKeyWaiting
local readCharacter = ____input.readCharacter
local withReminder = ____input.withReminder
local ____latest = require("jump.latest")
local whileShowing = ____latest.whileShowing
function ____exports.askTarget(backward, till, count, config)
    local ____vim_api_nvim_get_mode_result_0 = vim.api.nvim_get_mode()
    local mode = ____vim_api_nvim_get_mode_result_0.mode
    whileShowing(
        {backward = backward, till = till, n_times = count, mode = mode},
        function() return announce("MiniJumpGetTarget") end
    )
    local function read()
        local ____withReminder_2 = withReminder
        local ____config_silent_1
        if config.silent then
            ____config_silent_1 = nil
        else
            ____config_silent_1 = "Type the character to jump to"
        end
        return ____withReminder_2("jump", ____config_silent_1, readCharacter)
    end
    if not config.hints or isKeyWaiting() then
        return read()
    end
    return require("jump.hints").withHints(backward, count, config, read)
end
return ____exports
