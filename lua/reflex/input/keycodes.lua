-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
____exports.ENTER = "\r"
____exports.ESCAPE = ""
____exports.INTERRUPT = ""
____exports.SPECIAL_KEY = 128
function ____exports.keycodes(keys)
    return vim.api.nvim_replace_termcodes(keys, true, true, true)
end
function ____exports.asRead(keys)
    return (string.gsub(
        ____exports.keycodes(keys),
        string.char(____exports.SPECIAL_KEY, 254, 88),
        string.char(____exports.SPECIAL_KEY)
    ))
end
function ____exports.isSpecialKey(key)
    return string.byte(key, 1) == ____exports.SPECIAL_KEY
end
return ____exports
