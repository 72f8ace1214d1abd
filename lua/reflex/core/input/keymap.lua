-- Generated from src/reflex/core/input/keymap.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____keys = require("reflex.core.keys")
local asRead = ____keys.asRead
local unread = ____keys.unread
local waitForInput = require("reflex.core.input.wait").waitForInput
local function isKeymapOn()
    local ____vim_bo_0 = vim.bo
    local iminsert = ____vim_bo_0.iminsert
    local imsearch = ____vim_bo_0.imsearch
    local isSearch = imsearch ~= -1 and (string.match(
        vim.fn.getcmdtype(),
        "[/?]"
    )) ~= nil
    return (isSearch and imsearch or iminsert) == 1
end
--- The entries of 'keymap', and other language mappings, by their keys.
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
        local ____callback_1
        if callback then
            ____callback_1 = callback()
        else
            ____callback_1 = vim.api.nvim_eval(rhs)
        end
        return ____callback_1
    end)
    return ok and type(result) == "string" and result or ""
end
--- Takes the longest entry that the keys spell, as Neovim does, and leaves the keys after it unread.
function ____exports.readKeymapEntry(first)
    if not isKeymapOn() then
        return first
    end
    local mappings = languageMappings()
    local typed = first
    local entry = mappings[first]
    local surplus = {}
    while beginsLongerEntry(mappings, typed) do
        do
            local __continue16
            repeat
                local next = waitForInput({timeoutMs = vim.o.timeout and vim.o.timeoutlen or nil})
                if not next then
                    return nil
                end
                if next.kind == "timeout" then
                    break
                end
                if next.kind ~= "key" then
                    __continue16 = true
                    break
                end
                local key = next.key
                typed = typed .. key
                table.insert(surplus, 1, key)
                if mappings[typed] ~= nil then
                    entry = mappings[typed]
                    surplus = {}
                end
                __continue16 = true
            until true
            if not __continue16 then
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
--- Returns a function that says what one key would type by itself. An entry that is an expression is not run.
function ____exports.currentKeymap()
    if not isKeymapOn() then
        return function(key) return key end
    end
    local mappings = languageMappings()
    return function(key)
        local entry = mappings[key]
        return entry and entry.expr ~= 1 and expansion(entry) or key
    end
end
return ____exports
