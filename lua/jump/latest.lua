-- Generated from src/ by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____text = require("jump.text")
local afterCharacter = ____text.afterCharacter
local jump = require("jump")
local agreed
function ____exports.remember(____bindingPattern0)
    local till
    local backward
    local target
    target = ____bindingPattern0.target
    backward = ____bindingPattern0.backward
    till = ____bindingPattern0.till
    local ____jump_0 = jump
    local state = ____jump_0.state
    state.target = target
    state.backward = backward
    state.till = till
    vim.fn.setcharsearch({char = "", forward = 1, ["until"] = 0})
    vim.fn.setcharsearch({char = target, forward = backward and 0 or 1, ["until"] = till and 1 or 0})
    agreed = vim.fn.getcharsearch()
end
function ____exports.recall()
    local builtin = vim.fn.getcharsearch()
    if builtin.char ~= "" and not vim.deep_equal(builtin, agreed) then
        local target = string.sub(
            builtin.char,
            1,
            afterCharacter(builtin.char, 1) - 1
        )
        ____exports.remember({target = target, backward = builtin.forward == 0, till = builtin["until"] == 1})
    end
    local ____jump_state_1 = jump.state
    local target = ____jump_state_1.target
    local backward = ____jump_state_1.backward
    local till = ____jump_state_1.till
    local ____temp_2
    if target == nil then
        ____temp_2 = nil
    else
        ____temp_2 = {target = target, backward = backward, till = till}
    end
    return ____temp_2
end
function ____exports.rememberCount(count, mode)
    jump.state.n_times = count
    jump.state.mode = mode
end
function ____exports.whileShowing(shown, run)
    local ____jump_3 = jump
    local state = ____jump_3.state
    local ____state_4 = state
    local target = ____state_4.target
    local backward = ____state_4.backward
    local till = ____state_4.till
    local n_times = ____state_4.n_times
    local mode = ____state_4.mode
    __TS__ObjectAssign(state, shown)
    run()
    local ____temp_5 = {
        target,
        backward,
        till,
        n_times,
        mode
    }
    state.target = ____temp_5[1]
    state.backward = ____temp_5[2]
    state.till = ____temp_5[3]
    state.n_times = ____temp_5[4]
    state.mode = ____temp_5[5]
end
return ____exports
