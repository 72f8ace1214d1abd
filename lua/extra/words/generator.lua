-- Generated from src/extra/words/generator.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____schema = require("reflex.core.config.schema")
local checkArgument = ____schema.checkArgument
local expectArgument = ____schema.expectArgument
local find = require("reflex.core.text.pattern").find
local ____utf8 = require("reflex.core.text.utf8")
local characterLength = ____utf8.characterLength
local characterStart = ____utf8.characterStart
local codePointAt = ____utf8.codePointAt
local readSlice = require("extra.words.marks").readSlice
local sliceOfMatch = require("extra.words.scanner").sliceOfMatch
local LONGEST_CHARACTER = 4
local endsAfterA = vim.regex("^a\\>")
local ALPHANUMERIC = "0-9A-Za-z"
local WORD = {
    type = "string",
    check = function(word) return word == "" and "should not be empty" or nil end
}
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
local function isWholeWord(buffer, word, data)
    local ____temp_0 = sliceOfMatch[data] or readSlice(buffer, {line = data.line, fromCol = data.from_col, toCol = data.to_col}, LONGEST_CHARACTER)
    local text = ____temp_0.text
    local offset = ____temp_0.offset
    if isAlphanumeric(text, data.from_col - offset - 1) and isAlphanumeric(word, 1) then
        return false
    end
    return not (isAlphanumeric(text, data.to_col - offset + 1) and isAlphanumeric(word, #word))
end
local function checkList(list)
    for index in pairs(list) do
        if type(index) ~= "number" then
            return "should be a list of strings"
        end
    end
    return nil
end
local function wordPattern(word)
    local opening = (find(word, ("^[" .. ALPHANUMERIC) .. "]")) == nil and "" or ("%f[" .. ALPHANUMERIC) .. "]"
    local closing = (find(word, ("[" .. ALPHANUMERIC) .. "]$")) == nil and "" or ("%f[^" .. ALPHANUMERIC) .. "]"
    return (((opening .. "()") .. (string.gsub(
        vim.pesc(word),
        "%z",
        "%%z"
    ))) .. "()") .. closing
end
--- A highlighter of whole words, each taken as it is written.
function ____exports.words(list, group, extmarkOptions)
    expectArgument("extra", "words", list, {type = "table", check = checkList})
    expectArgument("extra", "group", group, {type = {"string", "function"}})
    checkArgument("extra", "extmark_opts", extmarkOptions, {type = {"table", "function"}})
    local patterns = {}
    local seen = {}
    for index, word in pairs(list) do
        expectArgument("extra", ("words[" .. index) .. "]", word, WORD)
        if not (seen[word] ~= nil) then
            patterns[#patterns + 1] = wordPattern(word)
        end
        seen[word] = true
    end
    local function groupOfWholeWord(buffer, match, data)
        if not isWholeWord(buffer, match, data) then
            return nil
        end
        return type(group) == "string" and group or group(buffer, match, data)
    end
    return {pattern = patterns, group = groupOfWholeWord, extmark_opts = extmarkOptions}
end
return ____exports
