-- Generated from src/jump2d/remote/progress.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local has = require("reflex.core.compat").has
local isSpecialKey = require("reflex.core.keys").isSpecialKey
--- These take one more key: a second letter, a character, a mark or a register.
local TAKE_A_KEY = "gzZ[]fFtTrm'`@q"
--- These only type another command.
local STAND_FOR_OTHERS = "xXDCsSY&."
--- The kind of command that the keys spell; nil while more are to come. A script may run any number of others.
function ____exports.commandOf(keys)
    local function isIn(set, key)
        return #key == 1 and __TS__StringIncludes(set, key)
    end
    local index, hasCount = 0, false
    do
        while index < #keys do
            local key = keys[index + 1]
            hasCount = isIn(hasCount and "0123456789" or "123456789", key)
            if key == "\"" then
                index = index + 1
            elseif not hasCount and not isIn(STAND_FOR_OTHERS, key) then
                break
            end
            index = index + 1
        end
    end
    local name, second = keys[index + 1], keys[index + 1 + 1]
    if name == nil then
        return nil
    end
    local length = not isIn(TAKE_A_KEY, name) and 1 or (name == "g" and isIn("r'`", second or "") and 3 or 2)
    if #keys < index + length then
        return nil
    end
    return (name == ":" or name == "@" or isSpecialKey(name)) and "script" or "builtin"
end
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
