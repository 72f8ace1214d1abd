-- Generated from src/reflex/core/input/line-edit.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____keys = require("reflex.core.keys")
local isSpecialKey = ____keys.isSpecialKey
local keycodes = ____keys.keycodes
local characterLength = require("reflex.core.text.utf8").characterLength
local toCharacter = require("reflex.core.input.character").toCharacter
local waitForKey = require("reflex.core.input.wait").waitForKey
local function splitLast(text)
    local start = text == "" and 1 or vim.fn.byteidx(
        text,
        vim.fn.strchars(text, 1) - 1
    ) + 1
    return string.sub(text, 1, start - 1), string.sub(text, start)
end
local function splitFirst(text)
    local length = characterLength(text, 1)
    return string.sub(text, 1, length), string.sub(text, length + 1)
end
local WORD_BYTES = (("%w_" .. string.char(128)) .. "-") .. string.char(255)
--- As `<C-w>` in Insert mode: the spaces, then a run of word characters or of others.
local function withoutLastWord(text)
    local backwards = string.gsub(
        string.reverse(text),
        "^ +",
        ""
    )
    local rest, words = string.gsub(backwards, ("^[" .. WORD_BYTES) .. "]+", "")
    return string.reverse(words > 0 and rest or (string.gsub(backwards, ("^[^ " .. WORD_BYTES) .. "]+", "")))
end
--- Line breaks and other control characters become spaces.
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
--- Reads the key after `<C-r>`, and returns what the two put in the Command line.
function ____exports.readRegister()
    local key = waitForKey()
    if key == nil or isSpecialKey(key) or key == "=" then
        return ""
    end
    if key == keycodes("<C-l>") then
        return vim.api.nvim_get_current_line()
    end
    local under = ({
        [keycodes("<C-w>")] = "<cword>",
        [keycodes("<C-a>")] = "<cWORD>",
        [keycodes("<C-f>")] = "<cfile>"
    })[key]
    local isThere, text = pcall(function() return under == nil and vim.fn.getreg(key) or vim.fn.expand(under) end)
    return isThere and (string.gsub(text, "\n$", "")) or ""
end
local ERASERS = {
    [keycodes("<BS>")] = ____exports.edits.delete_char,
    ["\b"] = ____exports.edits.delete_char,
    [""] = ____exports.edits.delete_word,
    [""] = ____exports.edits.delete_left
}
function ____exports.isEraser(input)
    return input.kind == "key" and ERASERS[input.key] ~= nil
end
--- The text after one more key or paste, for a line whose caret stays at its end. NUL is a line feed.
function ____exports.typeInto(text, input)
    if input.kind == "paste" then
        return text .. input.text
    end
    local erase = ERASERS[input.key]
    if erase then
        return erase({before = text, after = ""}).before
    end
    if input.key == "" then
        return text .. (string.gsub(
            ____exports.readRegister(),
            "\n",
            " "
        ))
    end
    local typed = toCharacter(input.key) or ""
    if typed == keycodes("<Nul>") then
        return text .. "\n"
    end
    return isSpecialKey(typed) and text or text .. typed
end
return ____exports
