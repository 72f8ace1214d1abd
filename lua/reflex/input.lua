-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____compat = require("reflex.compat")
local uv = ____compat.uv
local ESCAPE = ""
local INTERRUPT = ""
local DIGRAPH = "\v"
local REMINDER_DELAY_MS = 1000
local SPECIAL_KEY = 128
local MODIFIERS = 252
local FIRST_COMPOSING_BYTE = 204
function ____exports.keycodes(keys)
    return vim.api.nvim_replace_termcodes(keys, true, true, true)
end
local function asRead(keys)
    return (string.gsub(
        ____exports.keycodes(keys),
        string.char(SPECIAL_KEY, 254, 88),
        string.char(SPECIAL_KEY)
    ))
end
function ____exports.isSpecialKey(key)
    return string.byte(key, 1) == SPECIAL_KEY
end
function ____exports.readKey()
    local ok, key = pcall(function() return vim.fn.getcharstr() end)
    return ok and key ~= "" and key ~= ESCAPE and key ~= INTERRUPT and key or nil
end
local function unread(keys)
    local flags = vim.fn.reg_recording() == "" and "it" or "i"
    if keys ~= "" then
        vim.api.nvim_feedkeys(
            keys,
            flags,
            not ____exports.isSpecialKey(keys)
        )
    end
end
local function peek()
    local ok, next = pcall(function() return vim.fn.getchar(1) end)
    if ok and next == 0 then
        return nil
    end
    if ok then
        return type(next) == "string" and SPECIAL_KEY or next
    end
    unread(INTERRUPT)
    return string.byte(INTERRUPT)
end
function ____exports.isKeyWaiting()
    return peek() ~= nil
end
function ____exports.discardTyped()
    while ____exports.isKeyWaiting() do
        if ____exports.readKey() == nil then
            return
        end
    end
end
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
local function keyFollows()
    if not vim.o.timeout or ____exports.isKeyWaiting() then
        return true
    end
    local came, why = vim.wait(vim.o.timeoutlen, ____exports.isKeyWaiting, 5)
    if why == -2 then
        unread(INTERRUPT)
    end
    return came or why == -2
end
local function throughKeymap(first)
    local mappings = languageMappings()
    local typed = first
    local entry = mappings[first]
    local surplus = {}
    while beginsLongerEntry(mappings, typed) and keyFollows() do
        local key = ____exports.readKey()
        if key == nil then
            return nil
        end
        typed = typed .. key
        table.insert(surplus, 1, key)
        if mappings[typed] ~= nil then
            entry = mappings[typed]
            surplus = {}
        end
    end
    for ____, key in ipairs(surplus) do
        unread(key)
    end
    local text = entry and expansion(entry) or ""
    return text == "" and first or text
end
local function readDigraph()
    local first = ____exports.readKey()
    if first == nil or ____exports.isSpecialKey(first) then
        return nil
    end
    local second = ____exports.readKey()
    if second == nil or ____exports.isSpecialKey(second) then
        return nil
    end
    local isPair, character = pcall(vim.fn.digraph_get, first .. second)
    return isPair and character or second
end
local function withoutModifiers(key)
    local modified = ____exports.isSpecialKey(key) and string.byte(key, 2) == MODIFIERS
    return modified and not ____exports.isSpecialKey(string.sub(key, 4)) and string.sub(key, 4) or key
end
local function withComposing(base)
    if ____exports.isSpecialKey(base) or (peek() or 0) < FIRST_COMPOSING_BYTE then
        return base
    end
    local next = ____exports.readKey() or ""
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
function ____exports.readCharacter()
    local key = ____exports.readKey()
    local ____temp_3
    if key == nil then
        ____temp_3 = nil
    else
        ____temp_3 = ____exports.toCharacter(key)
    end
    return ____temp_3
end
function ____exports.withReminder(module, text, read)
    if text == nil then
        return read()
    end
    local reminder = {due = true, shown = false}
    local function show()
        if not reminder.due or vim.o.cmdheight == 0 then
            return
        end
        reminder.shown = true
        vim.api.nvim_echo(
            {{string.sub((("(" .. module) .. ") ") .. text, 1, vim.v.echospace)}},
            false,
            {}
        )
        vim.cmd("redraw")
    end
    local timer = uv.new_timer()
    timer:start(
        REMINDER_DELAY_MS,
        0,
        function() return vim.schedule(show) end
    )
    local ok, result = pcall(read)
    reminder.due = false
    timer:close()
    if reminder.shown then
        vim.api.nvim_echo({{""}}, false, {})
    end
    if not ok then
        error(result, 0)
    end
    return result
end
return ____exports
