-- Generated from src/ by `npm run build`. Do not edit.
local ____schema = require("jump.schema")
local schema = ____schema.schema
local ____groups = require("reflex.groups")
local provideGroups = ____groups.provideGroups
local ____mappings = require("reflex.mappings")
local setMappings = ____mappings.setMappings
local ____schema = require("reflex.schema")
local defaults = ____schema.defaults
local resolveSetup = ____schema.resolveSetup
local MODES = {"n", "x", "o"}
local function keys()
    return require("jump.keys")
end
local function calls()
    return require("jump.calls")
end
local function binding(lhs, key, desc)
    return {
        modes = MODES,
        keys = lhs,
        action = function() return keys().press(key) end,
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
provideGroups(
    "jump",
    function() return {MiniJump = {link = "SpellRare"}, JumpHintFirst = {link = "IncSearch"}, JumpHintSecond = {link = "DiffText"}, JumpHintLater = {link = "Underlined"}} end
)
local state = {backward = false, till = false, n_times = 1, jumping = false}
local api
api = {
    config = defaults(schema),
    state = state,
    setup = function(config)
        api.config = resolveSetup("jump", schema, config)
        MiniJump = api
        setMappings("jump", {})
        local ____api_config_0 = api.config
        local mappings = ____api_config_0.mappings
        local ____opt_1 = config and config.mappings
        local yieldsComma = (____opt_1 and ____opt_1.repeat_jump_back) == nil and isCommaTaken()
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
    jump = function(target, backward, till, n_times) return calls().jump(target, backward, till, n_times) end,
    smart_jump = function(backward, till) return calls().smartJump(backward, till) end,
    expr_jump = function(backward, till) return calls().exprJump(backward, till) end,
    stop_jumping = function() return require("jump.session").stop() end
}
local ____exports = api
return ____exports --[[@as jump.Api]]
