-- Generated from src/jump.ts by `npm run build`. Do not edit.
local state = require("jump.state").state
local ____settings = require("reflex.core.config.settings")
local configure = ____settings.configure
local expose = ____settings.expose
local settingsOf = ____settings.settingsOf
local setMappings = require("reflex.core.input.mappings").setMappings
local MODES = {"n", "x", "o"}
local settings = settingsOf("jump")
--- By default, each key is mapped to our version of itself.
local function binding(lhs, key, desc)
    return {
        modes = MODES,
        keys = lhs or key,
        action = function() return require("jump.keys").press(key) end,
        expr = true,
        desc = desc
    }
end
local function isCommaTaken()
    if vim.g.mapleader == "," or vim.g.maplocalleader == "," then
        return true
    end
    for ____, mode in ipairs(MODES) do
        if vim.fn.maparg(",", mode, false, true).buffer == 0 then
            return true
        end
    end
    return false
end
local api = expose(
    settings,
    {
        state = state.latest,
        setup = function(config)
            configure("jump", config)
            MiniJump = settings
            setMappings("jump", {})
            local mappings = config and config.mappings or ({})
            local yieldsComma = mappings.repeat_jump_back == nil and isCommaTaken()
            setMappings(
                "jump",
                {
                    binding(yieldsComma and "" or mappings.repeat_jump_back, ",", "Repeat jump in the opposite direction"),
                    binding(mappings.repeat_jump, ";", "Repeat jump"),
                    binding(mappings.forward, "f", "Jump forward"),
                    binding(mappings.backward, "F", "Jump backward"),
                    binding(mappings.forward_till, "t", "Jump forward till"),
                    binding(mappings.backward_till, "T", "Jump backward till")
                }
            )
        end,
        jump = function(target, backward, till, n_times) return require("jump.keys").jump(target, backward, till, n_times) end,
        smart_jump = function(backward, till) return require("jump.keys").smartJump(backward, till) end,
        expr_jump = function(backward, till) return require("jump.keys").exprJump(backward, till) end,
        stop_jumping = function() return require("jump.jumping").stop() end
    }
)
local ____exports = api
return ____exports --[[@as jump.Api]]
