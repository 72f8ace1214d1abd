-- Generated from src/reactive/snapshot/typed.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____mode = require("reflex.core.mode")
local isOperatorPending = ____mode.isOperatorPending
local isVisual = ____mode.isVisual
local find = require("reflex.core.text.pattern").find
local TAKES_A_KEY = "fFtTmrqgzZ@[]'`\""
local OPERATOR_WAITS_ON = "fFtTiagz[]'`0123456789"
local typed = {prefix = nil, command = nil, isInMapping = false, isInMacro = false}
function ____exports.latestCommand()
    return typed.command
end
function ____exports.noteCommand(keys)
    local ____temp_0
    if keys == nil then
        ____temp_0 = nil
    else
        ____temp_0 = {keys = keys}
    end
    typed.command = ____temp_0
end
--- Neovim 0.7 forgets a macro at its last key.
function ____exports.isInMacro()
    return typed.isInMacro or vim.fn.reg_executing() ~= ""
end
--- For when Neovim is waiting for a new command.
function ____exports.forgetKeys()
    typed.prefix = nil
    typed.isInMapping = false
end
local function isAmong(keys, key)
    return #key == 1 and (find(keys, key, 1, true)) ~= nil
end
local function finish(prefix, key)
    local keys = prefix .. key
    typed.prefix = prefix == "g" and isAmong("r'`", key) and keys or nil
    if prefix == "@" then
        typed.isInMacro = true
        vim.schedule(function()
            typed.isInMacro = false
            return false
        end)
    end
    if prefix ~= "operator" then
        ____exports.noteCommand(keys)
    end
end
--- Returns what Neovim will now wait for unseen: the character of `r`, or the rest of an operator's motion.
function ____exports.readKey(key, mode)
    if typed.prefix ~= nil then
        finish(typed.prefix, key)
    elseif string.byte(key) == 128 then
        if (string.match(
            key,
            ("^." .. string.char(253)) .. "[gh]$"
        )) == nil then
            return nil
        end
        typed.isInMapping = true
        if not isOperatorPending(mode) then
            typed.command = nil
        end
    elseif isOperatorPending(mode) then
        ____exports.noteCommand(vim.v.operator)
        if not isAmong(OPERATOR_WAITS_ON, key) then
            return nil
        end
        if tonumber(key) == nil then
            typed.prefix = "operator"
        end
        local ____typed_isInMapping_1
        if typed.isInMapping then
            ____typed_isInMapping_1 = nil
        else
            ____typed_isInMapping_1 = "motion"
        end
        return ____typed_isInMapping_1
    elseif string.sub(mode, 1, 1) == "n" or isVisual(mode) then
        ____exports.noteCommand(key)
        if isAmong(TAKES_A_KEY, key) and (key ~= "q" or vim.fn.reg_recording() == "") then
            typed.prefix = key
        end
        if isAmong("ia", key) and isVisual(mode) then
            typed.prefix = key
        end
        if key == "r" and not isVisual(mode) and not typed.isInMapping then
            return "replacement"
        end
    else
        typed.command = nil
    end
    return nil
end
return ____exports
