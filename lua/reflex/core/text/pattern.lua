-- Generated from src/reflex/core/text/pattern.ts by `npm run build`. Do not edit.
local ____exports = {}
--- `string.find` as it behaves: it may find nothing, and a position capture is a number.
____exports.find = string.find
--- Every ASCII character but NUL, in order.
____exports.ASCII = {}
function ____exports.contains(text, pattern)
    return (____exports.find(text, pattern)) ~= nil
end
--- A set that matches each of these ASCII characters. It also has NUL, which no line holds, so it is never empty.
function ____exports.setOf(members)
    local set = string.gsub(members, "%W", "%%%0")
    set = string.gsub(set, "abcdefghijklmnopqrstuvwxyz", "a-z")
    set = string.gsub(set, "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "A-Z")
    set = string.gsub(set, "0123456789", "0-9")
    return ("[" .. set) .. "%z]"
end
for code = 1, 127 do
    local ____exports_ASCII_0 = ____exports.ASCII
    ____exports_ASCII_0[#____exports_ASCII_0 + 1] = string.char(code)
end
return ____exports
