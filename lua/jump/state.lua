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
    latest.target, latest.backward, latest.till = target, backward, till
end
function ____exports.recordCount(____bindingPattern0, count, mode)
    local latest
    latest = ____bindingPattern0.latest
    latest.n_times, latest.mode = count, mode
end
function ____exports.latestSearch(____bindingPattern0)
    local till
    local backward
    local target
    target = ____bindingPattern0.latest.target
    backward = ____bindingPattern0.latest.backward
    till = ____bindingPattern0.latest.till
    local ____temp_0
    if target == nil then
        ____temp_0 = nil
    else
        ____temp_0 = {target = target, backward = backward, till = till}
    end
    return ____temp_0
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
    local ____latest_3 = latest
    local target = ____latest_3.target
    local backward = ____latest_3.backward
    local till = ____latest_3.till
    local n_times = ____latest_3.n_times
    local mode = ____latest_3.mode
    for name, value in pairs(shown) do
        latest[name] = value
    end
    run()
    latest.target, latest.backward, latest.till, latest.n_times, latest.mode = target, backward, till, n_times, mode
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
        jumping.situation, jumping.mode = situation, "n"
    end
    return jumping.situation ~= situation or mode ~= (jumping.mode or mode) and mode ~= "c"
end
return ____exports
