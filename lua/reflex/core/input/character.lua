-- Generated from src/reflex/core/input/character.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____keys = require("reflex.core.keys")
local isSpecialKey = ____keys.isSpecialKey
local peek = ____keys.peek
local takeKey = ____keys.takeKey
local unread = ____keys.unread
local firstCharacter = require("reflex.core.text.utf8").firstCharacter
local readKeymapEntry = require("reflex.core.input.keymap").readKeymapEntry
local ____wait = require("reflex.core.input.wait")
local waitForInput = ____wait.waitForInput
local waitForKey = ____wait.waitForKey
local DIGRAPH = "\v"
local MODIFIERS = 252
--- No composing character begins with a lower byte.
local FIRST_COMPOSING_BYTE = 204
local function readDigraph()
    local first = waitForKey()
    if first == nil or isSpecialKey(first) then
        return nil
    end
    local second = waitForKey()
    if second == nil or isSpecialKey(second) then
        return nil
    end
    local isPair, character = pcall(vim.fn.digraph_get, first .. second)
    return isPair and character ~= "" and character or second
end
--- Some terminals tell `<S-Space>` from a space; the built-in `f` does not.
local function withoutModifiers(key)
    local modified = isSpecialKey(key) and string.byte(key, 2) == MODIFIERS
    return modified and not isSpecialKey(string.sub(key, 4)) and string.sub(key, 4) or key
end
--- Adds the composing characters that arrived together with `base`.
local function withComposing(base)
    if isSpecialKey(base) or (peek() or 0) < FIRST_COMPOSING_BYTE then
        return base
    end
    local next = takeKey() or ""
    if next ~= "" and vim.fn.strchars(base .. next, 1) == vim.fn.strchars(base, 1) then
        return withComposing(base .. next)
    end
    unread(next)
    return base
end
--- The text that `key` types, as after the built-in `f`: it may begin a digraph or an entry of 'keymap'.
function ____exports.toCharacter(key)
    if key == DIGRAPH and vim.fn.stridx(vim.o.cpoptions, "D") < 0 then
        return readDigraph()
    end
    local text = readKeymapEntry(key)
    local ____temp_0
    if text == nil then
        ____temp_0 = nil
    else
        ____temp_0 = withComposing(withoutModifiers(text))
    end
    return ____temp_0
end
--- Of a paste, the first character counts. The rest is dropped, or it would run as commands.
function ____exports.readCharacter(wait)
    if wait == nil then
        wait = {}
    end
    do
        while true do
            local input = waitForInput(wait)
            if not input then
                return nil
            end
            if input.kind == "key" then
                return ____exports.toCharacter(input.key)
            end
            if input.kind == "paste" and input.text ~= "" then
                return firstCharacter(input.text)
            end
        end
    end
end
return ____exports
