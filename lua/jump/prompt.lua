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
    local hints = config.hints and not isKeyWaiting() and require("jump.hints") or nil
    local hideHints = hints and hints.showHints(backward, count, config)
    local ____withReminder_4 = withReminder
    local ____config_silent_3
    if config.silent then
        ____config_silent_3 = nil
    else
        ____config_silent_3 = "Type the character to jump to"
    end
    local target = ____withReminder_4("jump", ____config_silent_3, readCharacter)
    if hideHints ~= nil then
        hideHints()
    end
    return target
end
return ____exports
