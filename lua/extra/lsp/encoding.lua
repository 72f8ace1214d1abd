-- Generated from src/extra/lsp/encoding.ts by `npm run build`. Do not edit.
local ____exports = {}
local characterLength = require("reflex.core.text.utf8").characterLength
local function unitsIn(bytes, encoding)
    if encoding == "utf-8" then
        return bytes
    end
    return encoding == "utf-16" and bytes == 4 and 2 or 1
end
function ____exports.toUnits(line, byte, encoding)
    local units = 0
    do
        local offset = 0
        while offset < math.min(byte, #line) do
            local length = characterLength(line, offset + 1)
            units = units + unitsIn(length, encoding)
            offset = offset + length
        end
    end
    return units
end
--- A column inside a character gives its start, and one past the line gives the line's end.
function ____exports.toByte(line, units, encoding)
    local offset = 0
    do
        local left = units
        while offset < #line do
            local length = characterLength(line, offset + 1)
            left = left - unitsIn(length, encoding)
            if left < 0 then
                break
            end
            offset = offset + length
        end
    end
    return offset
end
return ____exports
