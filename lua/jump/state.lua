-- Generated from src/jump/state.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
---
-- @public For the specs.
function ____exports.newState()
    return {latest = {backward = false, till = false, n_times = 1, jumping = false}}
end
____exports.state = ____exports.newState()
function ____exports.recordSearch(____bindingPattern0, ____bindingPattern1)
    local latest
    latest = ____bindingPattern0.latest
    local till
    local backward
    local target
    target = ____bindingPattern1.target
    backward = ____bindingPattern1.backward
    till = ____bindingPattern1.till
    local ____temp_0 = {target, backward, till}
    latest.target = ____temp_0[1]
    latest.backward = ____temp_0[2]
    latest.till = ____temp_0[3]
end
function ____exports.recordCount(____bindingPattern0, count, mode)
    local latest
    latest = ____bindingPattern0.latest
    local ____temp_1 = {count, mode}
    latest.n_times = ____temp_1[1]
    latest.mode = ____temp_1[2]
end
function ____exports.latestSearch(____bindingPattern0)
    local till
    local backward
    local target
    target = ____bindingPattern0.latest.target
    backward = ____bindingPattern0.latest.backward
    till = ____bindingPattern0.latest.till
    local ____temp_2
    if target == nil then
        ____temp_2 = nil
    else
        ____temp_2 = {target = target, backward = backward, till = till}
    end
    return ____temp_2
end
--- Whether a built-in `f` has run since our latest jump.
function ____exports.isNewerSearch(____bindingPattern0, ____bindingPattern1)
    local known
    known = ____bindingPattern0.builtinSearch
    local ____until
    local forward
    local char
    char = ____bindingPattern1.char
    forward = ____bindingPattern1.forward
    ____until = ____bindingPattern1["until"]
    return char ~= "" and ((known and known.char) ~= char or known.forward ~= forward or known["until"] ~= ____until)
end
--- Lets listeners see a jump that `;` is not to repeat: one that is still to come, or one made by `.`.
function ____exports.whileShowing(____bindingPattern0, shown, run)
    local latest
    latest = ____bindingPattern0.latest
    local ____latest_5 = latest
    local target = ____latest_5.target
    local backward = ____latest_5.backward
    local till = ____latest_5.till
    local n_times = ____latest_5.n_times
    local mode = ____latest_5.mode
    for name, value in pairs(shown) do
        latest[name] = value
    end
    run()
    local ____temp_6 = {
        target,
        backward,
        till,
        n_times,
        mode
    }
    latest.target = ____temp_6[1]
    latest.backward = ____temp_6[2]
    latest.till = ____temp_6[3]
    latest.n_times = ____temp_6[4]
    latest.mode = ____temp_6[5]
end
--- Starts or prolongs jumping, or without `jumping` ends it. Returns whether it was going on before.
function ____exports.setJumping(own, jumping)
    local wasJumping = own.jumping ~= nil
    own.jumping = jumping
    own.latest.jumping = jumping ~= nil
    return wasJumping
end
function ____exports.isRepeatable(____bindingPattern0)
    local jumping
    local latest
    latest = ____bindingPattern0.latest
    jumping = ____bindingPattern0.jumping
    return latest.jumping and (jumping and jumping.isRepeatable) == true
end
--- Whether something else has happened since the jump. The first situation after an operator is the jump's own.
function ____exports.hasMovedOn(____bindingPattern0, situation, mode)
    local jumping
    jumping = ____bindingPattern0.jumping
    if not jumping then
        return false
    end
    if jumping.situation == nil then
        if string.sub(mode, 1, 2) == "no" then
            return false
        end
        local ____temp_9 = {situation, "n"}
        jumping.situation = ____temp_9[1]
        jumping.mode = ____temp_9[2]
    end
    return jumping.situation ~= situation or mode ~= jumping.mode and mode ~= "c"
end
return ____exports
