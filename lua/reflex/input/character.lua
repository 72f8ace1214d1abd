-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____utf8 = require("reflex.utf8")
local characters = ____utf8.characters
local ____keycodes = require("reflex.input.keycodes")
local asRead = ____keycodes.asRead
local isSpecialKey = ____keycodes.isSpecialKey
local ____typeahead = require("reflex.input.typeahead")
local peek = ____typeahead.peek
local takeKey = ____typeahead.takeKey
local unread = ____typeahead.unread
local ____wait = require("reflex.input.wait")
local waitForInput = ____wait.waitForInput
local waitForKey = ____wait.waitForKey
local DIGRAPH = "\v"
local MODIFIERS = 252
local FIRST_COMPOSING_BYTE = 204
local function languageMappings()
    local byKeys = {}
    for ____, mappings in ipairs({
        vim.api.nvim_get_keymap("l"),
        vim.api.nvim_buf_get_keymap(0, "l")
    }) do
        for ____, mapping in ipairs(mappings) do
            byKeys[asRead(mapping.lhs)] = mapping
        end
    end
    return byKeys
end
local function beginsLongerEntry(mappings, typed)
    for keys in pairs(mappings) do
        if #keys > #typed and vim.startswith(keys, typed) then
            return true
        end
    end
    return false
end
local function expansion(____bindingPattern0)
    local callback
    local expr
    local rhs
    rhs = ____bindingPattern0.rhs
    if rhs == nil then
        rhs = ""
    end
    expr = ____bindingPattern0.expr
    callback = ____bindingPattern0.callback
    if expr ~= 1 then
        return asRead(rhs)
    end
    local ok, result = pcall(function()
        local ____callback_0
        if callback then
            ____callback_0 = callback()
        else
            ____callback_0 = vim.api.nvim_eval(rhs)
        end
        return ____callback_0
    end)
    return ok and type(result) == "string" and result or ""
end
local function throughKeymap(first)
    local mappings = languageMappings()
    local typed = first
    local entry = mappings[first]
    local surplus = {}
    while beginsLongerEntry(mappings, typed) do
        do
            local __continue14
            repeat
                local next = waitForInput({timeoutMs = vim.o.timeout and vim.o.timeoutlen or nil})
                if not next then
                    return nil
                end
                if next.kind == "timeout" then
                    break
                end
                if next.kind ~= "key" then
                    __continue14 = true
                    break
                end
                local key = next.key
                typed = typed .. key
                table.insert(surplus, 1, key)
                if mappings[typed] ~= nil then
                    entry = mappings[typed]
                    surplus = {}
                end
                __continue14 = true
            until true
            if not __continue14 then
                break
            end
        end
    end
    for ____, key in ipairs(surplus) do
        unread(key)
    end
    local text = entry and expansion(entry) or ""
    return text == "" and first or text
end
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
    return isPair and character or second
end
local function withoutModifiers(key)
    local modified = isSpecialKey(key) and string.byte(key, 2) == MODIFIERS
    return modified and not isSpecialKey(string.sub(key, 4)) and string.sub(key, 4) or key
end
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
function ____exports.toCharacter(key)
    if key == DIGRAPH and vim.fn.stridx(vim.o.cpoptions, "D") < 0 then
        return readDigraph()
    end
    local ____temp_1
    if vim.bo.iminsert == 1 then
        ____temp_1 = throughKeymap(key)
    else
        ____temp_1 = key
    end
    local text = ____temp_1
    local ____temp_2
    if text == nil then
        ____temp_2 = nil
    else
        ____temp_2 = withComposing(withoutModifiers(text))
    end
    return ____temp_2
end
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
                return characters(input.text)[1]
            end
        end
    end
end
return ____exports
