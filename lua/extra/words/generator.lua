-- Generated from src/extra/words/generator.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____pattern = require("reflex.text.pattern")
local find = ____pattern.find
local ____notify = require("reflex.notify")
local throwError = ____notify.throwError
local ____readers = require("reflex.config.readers")
local describeValue = ____readers.describeValue
local ALPHANUMERIC = "0-9A-Za-z"
local function expect(isRight, name, expected, value)
    if not isRight then
        throwError(
            "extra",
            (((("`" .. name) .. "` should be ") .. expected) .. ", not ") .. describeValue(value)
        )
    end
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
    expect(
        type(list) == "table",
        "words",
        "a list of strings",
        list
    )
    expect(
        type(group) == "string" or vim.is_callable(group),
        "group",
        "string or function",
        group
    )
    local areOptions = extmarkOptions == nil or type(extmarkOptions) == "table"
    expect(
        areOptions or vim.is_callable(extmarkOptions),
        "extmark_opts",
        "table or function",
        extmarkOptions
    )
    local patterns = {}
    local seen = {}
    for index, word in pairs(list) do
        expect(
            type(index) == "number",
            "words",
            "a list of strings",
            list
        )
        expect(
            type(word) == "string" and word ~= "",
            ("words[" .. index) .. "]",
            "a word",
            word
        )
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
