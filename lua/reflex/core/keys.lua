-- Generated from src/reflex/core/keys.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
____exports.ENTER = "\r"
____exports.ESCAPE = ""
____exports.INTERRUPT = ""
--- The first byte of a key that is not text.
local SPECIAL_KEY = 128
--- Turns `<CR>` and the like into bytes.
function ____exports.keycodes(keys)
    return vim.api.nvim_replace_termcodes(keys, true, true, true)
end
____exports.COMMAND = ____exports.keycodes("<Cmd>")
--- As `keycodes`, but with text as `getcharstr()` returns it: the byte 0x80 within a character is not escaped.
function ____exports.asRead(keys)
    return (string.gsub(
        ____exports.keycodes(keys),
        string.char(SPECIAL_KEY, 254, 88),
        string.char(SPECIAL_KEY)
    ))
end
--- Whether the key is one like `<Left>` or `<BS>`, which types no text.
function ____exports.isSpecialKey(key)
    return string.byte(key, 1) == SPECIAL_KEY
end
--- The next key, untranslated. An interrupt is the key `<C-c>`.
function ____exports.takeKey()
    local ok, key = pcall(vim.fn.getcharstr, 0)
    if not ok then
        return ____exports.INTERRUPT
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
            not ____exports.isSpecialKey(keys)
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
    ____exports.unread(____exports.INTERRUPT)
    return string.byte(____exports.INTERRUPT)
end
function ____exports.isKeyWaiting()
    return ____exports.peek() ~= nil
end
function ____exports.isCancel(key)
    return key == ____exports.ESCAPE or key == ____exports.INTERRUPT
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
    if ____exports.peek() == string.byte(____exports.INTERRUPT) then
        ____exports.takeKey()
    end
end
return ____exports
