-- Generated from src/extra/words/generator.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____schema = require("reflex.config.schema")
local checkArgument = ____schema.checkArgument
local expectArgument = ____schema.expectArgument
local find = require("reflex.text.pattern").find
local ALPHANUMERIC = "0-9A-Za-z"
local function checkList(list)
    for index in pairs(list) do
        if type(index) ~= "number" then
            return "should be a list of strings"
        end
    end
    return nil
end
local WORD = {
    type = "string",
    check = function(word) return word == "" and "should not be empty" or nil end
}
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
        if not require("extra.words.boundary").isWholeWord(buffer, match, data) then
            return nil
        end
        return type(group) == "string" and group or group(buffer, match, data)
    end
    return {pattern = patterns, group = groupOfWholeWord, extmark_opts = extmarkOptions}
end
return ____exports
