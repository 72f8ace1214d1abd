-- Generated from src/reflex/input/keycodes.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
____exports.ENTER = "\r"
____exports.ESCAPE = ""
____exports.INTERRUPT = ""
--- The first byte of a key that is not text.
____exports.SPECIAL_KEY = 128
--- Turns `<CR>` and the like into bytes.
function ____exports.keycodes(keys)
    return vim.api.nvim_replace_termcodes(keys, true, true, true)
end
____exports.COMMAND = ____exports.keycodes("<Cmd>")
--- As `keycodes`, but with text as `getcharstr()` returns it: the byte 0x80 within a character is not escaped.
function ____exports.asRead(keys)
    return (string.gsub(
        ____exports.keycodes(keys),
        string.char(____exports.SPECIAL_KEY, 254, 88),
        string.char(____exports.SPECIAL_KEY)
    ))
end
--- Whether the key is one like `<Left>` or `<BS>`, which types no text.
function ____exports.isSpecialKey(key)
    return string.byte(key, 1) == ____exports.SPECIAL_KEY
end
return ____exports
