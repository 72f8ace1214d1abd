-- Generated from src/extra/backends/choice.ts by `npm run build`. Do not edit.
local ____exports = {}
local canRunMiniPick = require("extra.compat").canRunMiniPick
local miniPick = require("extra.backends.mini-pick").miniPick
local function miniPickProblem()
    local host = miniPick()
    if not host then
        return "the backend 'mini' needs mini.pick to be set up"
    end
    local ____canRunMiniPick_result_0
    if canRunMiniPick(host.config.window) then
        ____canRunMiniPick_result_0 = nil
    else
        ____canRunMiniPick_result_0 = "this mini.pick needs a newer Neovim; mini.nvim 0.13 runs here"
    end
    return ____canRunMiniPick_result_0
end
--- The backend that a picker opened now would use.
function ____exports.backendInUse(setting)
    if setting == "auto" then
        return {name = miniPickProblem() == nil and "mini" or "builtin"}
    end
    local ____setting_2 = setting
    local ____temp_1
    if setting == "mini" then
        ____temp_1 = miniPickProblem()
    else
        ____temp_1 = nil
    end
    return {name = ____setting_2, problem = ____temp_1}
end
return ____exports
