-- Generated from src/reflex/text/utf8.ts by `npm run build`. Do not edit.
local ____exports = {}
local function isContinuation(byte)
    return byte ~= nil and byte >= 128 and byte < 192
end
local function byteAt(text, position)
    return string.byte(text, position)
end
--- The number of bytes in the character that starts at `position`.
function ____exports.characterLength(text, position)
    local lead = byteAt(text, position) or 0
    if lead < 194 or lead > 244 then
        return 1
    end
    local length = lead < 224 and 2 or (lead < 240 and 3 or 4)
    do
        local offset = 1
        while offset < length do
            if not isContinuation(byteAt(text, position + offset)) then
                return 1
            end
            offset = offset + 1
        end
    end
    return length
end
--- The position of the first byte of the character that holds the byte at `position`.
function ____exports.characterStart(text, position)
    local start = position
    while start > 1 and position - start < 3 and isContinuation(byteAt(text, start)) do
        start = start - 1
    end
    return start + ____exports.characterLength(text, start) > position and start or position
end
function ____exports.codePointAt(text, position)
    local length = ____exports.characterLength(text, position)
    local lead = byteAt(text, position) or 0
    if length == 1 then
        return lead
    end
    local codePoint = lead % 2 ^ (7 - length)
    do
        local offset = 1
        while offset < length do
            codePoint = codePoint * 64 + (byteAt(text, position + offset) or 0) % 64
            offset = offset + 1
        end
    end
    return codePoint
end
function ____exports.characters(text)
    local result = {}
    do
        local position = 1
        while position <= #text do
            local next = position + ____exports.characterLength(text, position)
            result[#result + 1] = string.sub(text, position, next - 1)
            position = next
        end
    end
    return result
end
return ____exports
