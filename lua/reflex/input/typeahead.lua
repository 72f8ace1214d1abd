-- Generated from src/reflex/input/typeahead.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____keycodes = require("reflex.input.keycodes")
local ESCAPE = ____keycodes.ESCAPE
local INTERRUPT = ____keycodes.INTERRUPT
local isSpecialKey = ____keycodes.isSpecialKey
local SPECIAL_KEY = ____keycodes.SPECIAL_KEY
--- The next key, untranslated. An interrupt is the key `<C-c>`.
function ____exports.takeKey()
    local ok, key = pcall(vim.fn.getcharstr, 0)
    if not ok then
        return INTERRUPT
    end
    local ____temp_0
    if key == "" then
        ____temp_0 = nil
    else
        ____temp_0 = key
    end
    return ____temp_0
end
--- Puts back what was read too far. It counts as typed, unless a recording would then hold it twice.
function ____exports.unread(keys)
    local flags = vim.fn.reg_recording() == "" and "it" or "i"
    if keys ~= "" then
        vim.api.nvim_feedkeys(
            keys,
            flags,
            not isSpecialKey(keys)
        )
    end
end
--- The first byte of the next key.
function ____exports.peek()
    local ok, next = pcall(vim.fn.getchar, 1)
    if ok and next == 0 then
        return nil
    end
    if ok then
        return type(next) == "string" and SPECIAL_KEY or next
    end
    ____exports.unread(INTERRUPT)
    return string.byte(INTERRUPT)
end
function ____exports.isKeyWaiting()
    return ____exports.peek() ~= nil
end
function ____exports.isCancel(key)
    return key == ESCAPE or key == INTERRUPT
end
--- After catching an interrupt: drops the <C-c> and the keys typed before it, as Neovim would have.
function ____exports.discardTyped()
    do
        local key = ____exports.takeKey()
        while key ~= nil and not ____exports.isCancel(key) do
            key = ____exports.takeKey()
        end
    end
end
--- An interrupt may be noticed before its key is read, which would then run as a command.
function ____exports.dropInterruptKey()
    if ____exports.peek() == string.byte(INTERRUPT) then
        ____exports.takeKey()
    end
end
return ____exports
