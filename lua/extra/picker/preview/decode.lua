-- Generated from src/extra/picker/preview/decode.ts by `npm run build`. Do not edit.
local __TS__StringIncludes = require("reflex.lualib").__TS__StringIncludes
local ____exports = {}
local ____pattern = require("reflex.core.text.pattern")
local contains = ____pattern.contains
local find = ____pattern.find
local ____utf8 = require("reflex.core.text.utf8")
local characterLength = ____utf8.characterLength
local characterStart = ____utf8.characterStart
local UTF8_MARK = string.char(239, 187, 191)
local HIGH_BYTE = ((("[" .. string.char(128)) .. "-") .. string.char(255)) .. "]"
--- As far as git looks for a NUL.
local BINARY_PROBE = 8000
local LONGEST_LINE = 4096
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
local function isUtf8(text)
    local at = (find(text, HIGH_BYTE))
    while at ~= nil do
        local length = characterLength(text, at)
        if length == 1 then
            return false
        end
        at = (find(text, HIGH_BYTE, at + length))
    end
    return true
end
--- Converts from the first of 'fileencodings' that fits, as `:edit` does.
function ____exports.toUtf8(bytes)
    if not contains(bytes, HIGH_BYTE) then
        return bytes
    end
    for name in string.gmatch(vim.o.fileencodings, "[^,]+") do
        do
            local __continue20
            repeat
                if (name == "utf-8" or name == "utf8") and isUtf8(bytes) then
                    return bytes
                end
                if name == "default" or contains(name, "^u[ct][sf]") then
                    __continue20 = true
                    break
                end
                local source = string.gsub(bytes, "%z", " ")
                local text = vim.fn.iconv(source, name, "utf-8")
                if text ~= source and vim.fn.iconv(text, "utf-8", name) == source then
                    return text
                end
                __continue20 = true
            until true
            if not __continue20 then
                break
            end
        end
    end
    return bytes
end
function ____exports.withoutMark(text)
    return string.sub(text, 1, 3) == UTF8_MARK and string.sub(text, 4) or text
end
--- Half a character at the end would fit no encoding.
local function withoutPartialEnd(text)
    local last = #text
    while last > 0 and #text - last < LONGEST_LINE and string.byte(text, last) ~= 10 do
        last = last - 1
    end
    if string.byte(text, last) == 10 then
        return string.sub(text, 1, last)
    end
    return string.sub(
        text,
        1,
        characterStart(text, #text - 3) - 1
    )
end
--- The text as UTF-8, without its byte-order mark; nil for a binary file. `isCutShort` says that the file goes on.
function ____exports.decodeFile(bytes, isCutShort)
    if isCutShort == nil then
        isCutShort = false
    end
    local order = utf16Order(bytes)
    local text = order == nil and bytes or fromUtf16(bytes, order)
    if __TS__StringIncludes(
        string.sub(text, 1, BINARY_PROBE),
        "\0"
    ) then
        return nil
    end
    if order ~= nil or vim.startswith(text, UTF8_MARK) then
        return ____exports.withoutMark(text)
    end
    return ____exports.toUtf8(isCutShort and withoutPartialEnd(text) or text)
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
                lines[#lines + 1] = string.sub(
                    text,
                    start,
                    limit - (limit > start and string.byte(text, limit - 1) == 13 and 2 or 1)
                )
            end
            start = lineBreak + 1
            number = number + 1
        end
    end
    return lines
end
return ____exports
