-- Generated from src/reflex/core/text/utf8.ts by `npm run build`. Do not edit.
local ____exports = {}
local function isContinuation(byte)
    return byte ~= nil and byte >= 128 and byte < 192
end
local function byteAt(text, position)
    return string.byte(text, position)
end
--- The number of bytes in the character that starts at `position`.
function ____exports.characterLength(text, position)
    local lead, second, third, fourth = string.byte(text, position, position + 3)
    if lead == nil then
        lead = 0
    end
    if second == nil then
        second = 0
    end
    if third == nil then
        third = 0
    end
    if fourth == nil then
        fourth = 0
    end
    if lead < 194 or lead > 244 or second < 128 or second >= 192 then
        return 1
    end
    if lead < 224 then
        return 2
    end
    if third < 128 or third >= 192 then
        return 1
    end
    if lead < 240 then
        return 3
    end
    return isContinuation(fourth) and 4 or 1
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
--- The whole characters within the first `bytes` of the text.
function ____exports.cutAt(text, bytes)
    return string.sub(
        text,
        1,
        ____exports.characterStart(text, bytes + 1) - 1
    )
end
function ____exports.firstCharacter(text)
    return #text <= 1 and text or string.sub(
        text,
        1,
        string.byte(text) < 128 and 1 or ____exports.characterLength(text, 1)
    )
end
function ____exports.characters(text)
    local result = {}
    do
        local position, count = 1, 0
        while position <= #text do
            local next = position + (string.byte(text, position) < 128 and 1 or ____exports.characterLength(text, position))
            result[count + 1] = string.sub(text, position, next - 1)
            position = next
            count = count + 1
        end
    end
    return result
end
return ____exports
