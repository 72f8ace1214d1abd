-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____compat = require("reflex.compat")
local uv = ____compat.uv
local ESCAPE = ""
local INTERRUPT = ""
local DIGRAPH = "\v"
local REMINDER_DELAY_MS = 1000
function ____exports.keycodes(keys)
    return vim.api.nvim_replace_termcodes(keys, true, true, true)
end
function ____exports.isSpecialKey(key)
    return string.byte(key, 1) == 128
end
function ____exports.readKey()
    local ok, key = pcall(function() return vim.fn.getcharstr() end)
    return ok and key ~= "" and key ~= ESCAPE and key ~= INTERRUPT and key or nil
end
local function throughKeymap(first)
    local typed = first
    while vim.fn.maparg(typed, "l") == "" and vim.fn.mapcheck(typed, "l") ~= "" do
        local key = ____exports.readKey()
        if key == nil then
            return nil
        end
        if vim.fn.mapcheck(typed .. key, "l") == "" then
            vim.api.nvim_feedkeys(key, "in", true)
            break
        end
        typed = typed .. key
    end
    local mapped = vim.fn.maparg(typed, "l")
    return mapped == "" and typed or ____exports.keycodes(mapped)
end
local function readDigraph()
    local first = ____exports.readKey()
    local ____temp_0
    if first == nil then
        ____temp_0 = nil
    else
        ____temp_0 = ____exports.readKey()
    end
    local second = ____temp_0
    if first == nil or second == nil or ____exports.isSpecialKey(first) or ____exports.isSpecialKey(second) then
        return nil
    end
    return vim.fn.digraph_get(first .. second)
end
function ____exports.toCharacter(key)
    if key == DIGRAPH then
        return readDigraph()
    end
    local ____temp_1
    if vim.bo.iminsert == 1 then
        ____temp_1 = throughKeymap(key)
    else
        ____temp_1 = key
    end
    return ____temp_1
end
function ____exports.readCharacter()
    local key = ____exports.readKey()
    local ____temp_2
    if key == nil then
        ____temp_2 = nil
    else
        ____temp_2 = ____exports.toCharacter(key)
    end
    return ____temp_2
end
function ____exports.withReminder(module, text, read)
    if text == nil then
        return read()
    end
    local reminder = {due = true, shown = false}
    local function show()
        if not reminder.due then
            return
        end
        reminder.shown = true
        vim.api.nvim_echo(
            {{string.sub(
                (("(" .. module) .. ") ") .. text,
                1,
                math.max(vim.v.echospace, 1)
            )}},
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
    local result = read()
    reminder.due = false
    timer:close()
    if reminder.shown then
        vim.api.nvim_echo({{""}}, false, {})
    end
    return result
end
return ____exports
