-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
function ____exports.setOf(members)
    local set = string.gsub(members, "%W", "%%%0")
    set = string.gsub(set, "abcdefghijklmnopqrstuvwxyz", "a-z")
    set = string.gsub(set, "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "A-Z")
    set = string.gsub(set, "0123456789", "0-9")
    return ("[" .. set) .. "%z]"
end
____exports.ASCII = {}
for code = 1, 127 do
    local ____exports_ASCII_0 = ____exports.ASCII
    ____exports_ASCII_0[#____exports_ASCII_0 + 1] = string.char(code)
end
return ____exports
