-- Generated from src/jump2d/remote/progress.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local __TS__ObjectAssign = require("reflex.lualib").__TS__ObjectAssign
local ____exports = {}
local has = require("reflex.compat").has
local isSpecialKey = require("reflex.input.keycodes").isSpecialKey
--- An operator runs a filter by typing `:` and a command, and `gq` then moves to the last line.
local function ownKeysOf(operator)
    local function isSet(option)
        return vim.api.nvim_eval("&" .. option) ~= ""
    end
    if operator == "gq" then
        return isSet("formatprg") and not isSet("formatexpr") and ":']" or ""
    end
    return (operator == "!" or operator == "=" and isSet("equalprg")) and ":" or ""
end
function ____exports.newProgress(operator, isScripted)
    local unseen = {hasActed = false, hasCommandLine = false, hasInserted = false, isInsertSuspended = false}
    return __TS__ObjectAssign(
        {
            operator = operator,
            isScripted = isScripted,
            retyped = "",
            ownKeys = ownKeysOf(operator)
        },
        unseen
    )
end
--- Before 0.10, nothing tells a script's visit to Normal mode from the end.
function ____exports.isUncertain(____bindingPattern0)
    local operator
    local isScripted
    isScripted = ____bindingPattern0.isScripted
    operator = ____bindingPattern0.operator
    return not has.state and (isScripted or operator == "g@")
end
function ____exports.mayBeTypedAgain(____bindingPattern0)
    local hasActed
    local isScripted
    local operator
    operator = ____bindingPattern0.operator
    isScripted = ____bindingPattern0.isScripted
    hasActed = ____bindingPattern0.hasActed
    return operator ~= "" and isScripted and not hasActed
end
--- What may come before an operator that a plugin types again, as mini.clue does: a way out, a step back, a count.
local function isLeadIn(key, previous)
    return isSpecialKey(key) or previous == "\"" or (string.match(key, "^[%d\"l]")) ~= nil
end
--- Notes a key that is read while the command is at rest: it is still the command's, begins it anew, or is the user's next.
function ____exports.noteKeyAtRest(progress, key, previous)
    local retyped = progress.retyped .. key
    if key == string.sub(progress.ownKeys, 1, 1) then
        progress.ownKeys = string.sub(progress.ownKeys, 2)
    elseif not ____exports.mayBeTypedAgain(progress) then
        return "next"
    elseif progress.retyped == "" and isLeadIn(key, previous) then
        return "own"
    elseif retyped == progress.operator then
        return "again"
    elseif vim.startswith(progress.operator, retyped) then
        progress.retyped = retyped
    else
        return "next"
    end
    return "own"
end
return ____exports
