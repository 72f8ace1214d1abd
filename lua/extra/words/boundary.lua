-- Generated from src/extra/words/boundary.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____utf8 = require("reflex.text.utf8")
local characterLength = ____utf8.characterLength
local characterStart = ____utf8.characterStart
local codePointAt = ____utf8.codePointAt
local readSlice = require("extra.words.marks").readSlice
local sliceOfMatch = require("extra.words.scanner").sliceOfMatch
local LONGEST_CHARACTER = 4
local endsAfterA = vim.regex("^a\\>")
--- Whether the character that holds the byte at `position` carries on a word.
local function isAlphanumeric(text, position)
    if position < 1 or position > #text then
        return false
    end
    local start = characterStart(text, position)
    local character = string.sub(
        text,
        start,
        start + characterLength(text, start) - 1
    )
    if #character == 1 then
        return select(
            2,
            string.gsub(character, "[0-9A-Za-z]", "")
        ) > 0
    end
    local codePoint = codePointAt(text, start)
    if codePoint < 256 then
        return codePoint >= 192 and codePoint ~= 215 and codePoint ~= 247
    end
    return (endsAfterA:match_str("a" .. character)) == nil
end
function ____exports.isWholeWord(buffer, word, data)
    local ____temp_0 = sliceOfMatch[data] or readSlice(buffer, {line = data.line, fromCol = data.from_col, toCol = data.to_col}, LONGEST_CHARACTER)
    local text = ____temp_0.text
    local offset = ____temp_0.offset
    if isAlphanumeric(text, data.from_col - offset - 1) and isAlphanumeric(word, 1) then
        return false
    end
    return not (isAlphanumeric(text, data.to_col - offset + 1) and isAlphanumeric(word, #word))
end
return ____exports
