-- Generated from src/extra/picker/preview/decode.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____pattern = require("reflex.text.pattern")
local find = ____pattern.find
local ____utf8 = require("reflex.text.utf8")
local characterLength = ____utf8.characterLength
local characterStart = ____utf8.characterStart
local UTF8_MARK = string.char(239, 187, 191)
local HIGH_BYTE = ((("[" .. string.char(128)) .. "-") .. string.char(255)) .. "]"
--- As far as git looks for a NUL.
local BINARY_PROBE = 8000
local function encode(codePoint)
    if codePoint < 128 then
        return string.char(codePoint)
    end
    local function part(shift)
        return math.floor(codePoint / 64 ^ shift)
    end
    local function tail(shift)
        return 128 + part(shift) % 64
    end
    if codePoint < 2048 then
        return string.char(
            192 + part(1),
            tail(0)
        )
    end
    if codePoint < 65536 then
        return string.char(
            224 + part(2),
            tail(1),
            tail(0)
        )
    end
    return string.char(
        240 + part(3),
        tail(2),
        tail(1),
        tail(0)
    )
end
--- Where the high byte of each UTF-16 unit is, 0 or 1; told by the byte-order mark, or else by leading ASCII.
local function utf16Order(bytes)
    local head = string.sub(bytes, 1, 16)
    local function isOnly(unit)
        return #head >= 4 and (string.gsub(head, unit, "")) == ""
    end
    if string.sub(bytes, 1, 2) == string.char(255, 254) or isOnly("[\t\r\n -~]%z") then
        return 1
    end
    return (string.sub(bytes, 1, 2) == string.char(254, 255) or isOnly("%z[\t\r\n -~]")) and 0 or nil
end
local function fromUtf16(bytes, highByte)
    local characters = {}
    local lead
    for at = 1, #bytes - 1, 2 do
        local unit = string.byte(bytes, at + highByte) * 256 + string.byte(bytes, at + 1 - highByte)
        if unit < 55296 or unit > 57343 then
            characters[#characters + 1] = encode(unit)
        elseif unit >= 56320 and lead ~= nil then
            characters[#characters + 1] = encode(65536 + lead * 1024 + unit - 56320)
        end
        lead = unit >= 55296 and unit < 56320 and unit - 55296 or nil
    end
    return table.concat(characters)
end
--- The text without its byte-order mark; nil for a binary file.
function ____exports.decodeFile(bytes)
    local order = utf16Order(bytes)
    local text = order == nil and bytes or fromUtf16(bytes, order)
    if __TS__StringIncludes(
        string.sub(text, 1, BINARY_PROBE),
        "\0"
    ) then
        return nil
    end
    return string.sub(text, 1, 3) == UTF8_MARK and string.sub(text, 4) or text
end
--- A line that is not UTF-8 is taken for Latin-1, as 'fileencodings' does by default.
local function asUtf8(line)
    local at = (find(line, HIGH_BYTE))
    while at ~= nil do
        local length = characterLength(line, at)
        if length == 1 then
            return (string.gsub(
                line,
                HIGH_BYTE,
                function(byte) return encode(string.byte(byte)) end
            ))
        end
        at = (find(line, HIGH_BYTE, at + length))
    end
    return line
end
--- Those of the lines `first` to `last`, from 1, that the text has, each cut to about `maxBytes`.
function ____exports.sliceLines(text, first, last, maxBytes)
    local lines = {}
    local start = 1
    do
        local number = 1
        while number <= last and start <= #text do
            local found = (find(text, "\n", start, true))
            local lineBreak = found or #text + 1
            if number >= first then
                local limit = characterStart(
                    text,
                    math.min(lineBreak, start + maxBytes)
                )
                lines[#lines + 1] = asUtf8((string.gsub(
                    string.sub(text, start, limit - 1),
                    "\r$",
                    ""
                )))
            end
            start = lineBreak + 1
            number = number + 1
        end
    end
    return lines
end
return ____exports
