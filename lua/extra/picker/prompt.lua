-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____utf8 = require("reflex.utf8")
local characterLength = ____utf8.characterLength
local characterStart = ____utf8.characterStart
local function splitLast(text)
    local start = characterStart(text, #text)
    return string.sub(text, 1, start - 1), string.sub(text, start)
end
local function splitFirst(text)
    local length = characterLength(text, 1)
    return string.sub(text, 1, length), string.sub(text, length + 1)
end
local WORD_BYTES = (("%w_" .. string.char(128)) .. "-") .. string.char(255)
local function withoutLastWord(text)
    local backwards = string.gsub(
        string.reverse(text),
        "^ +",
        ""
    )
    local rest, words = string.gsub(backwards, ("^[" .. WORD_BYTES) .. "]+", "")
    return string.reverse(words > 0 and rest or (string.gsub(backwards, ("^[^ " .. WORD_BYTES) .. "]+", "")))
end
function ____exports.insertion(text)
    return function(____bindingPattern0)
        local after
        local before
        before = ____bindingPattern0.before
        after = ____bindingPattern0.after
        return {before = before .. (string.gsub(text, "%c", " ")), after = after}
    end
end
____exports.edits = {
    caret_left = function(____bindingPattern0)
        local after
        local before
        before = ____bindingPattern0.before
        after = ____bindingPattern0.after
        local rest, last = splitLast(before)
        return {before = rest, after = last .. after}
    end,
    caret_right = function(____bindingPattern0)
        local after
        local before
        before = ____bindingPattern0.before
        after = ____bindingPattern0.after
        local first, rest = splitFirst(after)
        return {before = before .. first, after = rest}
    end,
    delete_char = function(____bindingPattern0)
        local after
        local before
        before = ____bindingPattern0.before
        after = ____bindingPattern0.after
        return {before = (splitLast(before)), after = after}
    end,
    delete_char_right = function(____bindingPattern0)
        local after
        local before
        before = ____bindingPattern0.before
        after = ____bindingPattern0.after
        return {
            before = before,
            after = select(
                2,
                splitFirst(after)
            )
        }
    end,
    delete_left = function(____bindingPattern0)
        local after
        after = ____bindingPattern0.after
        return {before = "", after = after}
    end,
    delete_word = function(____bindingPattern0)
        local after
        local before
        before = ____bindingPattern0.before
        after = ____bindingPattern0.after
        return {
            before = withoutLastWord(before),
            after = after
        }
    end
}
return ____exports
