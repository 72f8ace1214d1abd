-- Generated from src/reflex/health/owners.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local sourceOf = require("reflex.core.input.mappings").sourceOf
local contains = require("reflex.core.text.pattern").contains
--- The plugins that want the same keys as `jump2d` and `jump`, by their Lua module.
____exports.JUMPERS = {"flash", "leap", "hop"}
--- Stripped, a function's bytecode holds its strings but not its path.
local dump = string.dump
local function pluginOfFile(path)
    local mini = string.match(path, "/lua/mini/(%w+)%.lua$")
    if mini ~= nil then
        return "mini." .. mini
    end
    local folder = string.match(path, "([^/]+)/lua/")
    local ____vim_startswith_result_0
    if vim.startswith(
        path,
        ("@" .. vim.fn.stdpath("config")) .. "/"
    ) then
        ____vim_startswith_result_0 = nil
    else
        ____vim_startswith_result_0 = folder
    end
    return ____vim_startswith_result_0
end
--- A function that a config wrote, or that lazy.nvim put in its place, still names the plugin that it calls.
function ____exports.jumperOf(mapping)
    local ____mapping_1 = mapping
    local desc = ____mapping_1.desc
    if desc == nil then
        desc = ""
    end
    local rhs = ____mapping_1.rhs
    if rhs == nil then
        rhs = ""
    end
    local callback = ____mapping_1.callback
    local isDumped, code = pcall(function() return dump(callback, true) end)
    local commands = string.gsub(rhs, "Hop%u", "hop ")
    local clues = string.lower((((((desc .. " ") .. commands) .. " ") .. (pluginOfFile(sourceOf(mapping)) or "")) .. " ") .. (isDumped and code or ""))
    local name = __TS__ArrayFind(
        ____exports.JUMPERS,
        function(____, jumper) return contains(clues, ("%f[%a]" .. jumper) .. "%f[%A]") end
    )
    local ____temp_2
    if name == nil then
        ____temp_2 = nil
    else
        ____temp_2 = name .. ".nvim"
    end
    return ____temp_2
end
--- As in "flash.nvim" or "your mapping to `:`".
function ____exports.ownerOf(mapping)
    local ____mapping_3 = mapping
    local desc = ____mapping_3.desc
    local rhs = ____mapping_3.rhs
    local mini = string.match(rhs or "", "Mini(%u%w+)")
    local ____temp_5 = ____exports.jumperOf(mapping) or pluginOfFile(sourceOf(mapping))
    if ____temp_5 == nil then
        local ____temp_4
        if mini == nil then
            ____temp_4 = mini
        else
            ____temp_4 = "mini." .. string.lower(mini)
        end
        ____temp_5 = ____temp_4
    end
    local plugin = ____temp_5
    local what = desc == nil and ("to `" .. (rhs or "a Lua function")) .. "`" or ("\"" .. desc) .. "\""
    return plugin == nil and "the mapping " .. what or ((plugin .. " (mapping ") .. what) .. ")"
end
--- A function that the config wrote, or plain keys. Plugins map to <Plug>, to code, or to nothing.
function ____exports.isUsersOwn(mapping)
    local ____mapping_6 = mapping
    local callback = ____mapping_6.callback
    local rhs = ____mapping_6.rhs
    if rhs == nil then
        rhs = ""
    end
    if ____exports.jumperOf(mapping) ~= nil then
        return false
    end
    if callback then
        return vim.startswith(
            sourceOf(mapping),
            ("@" .. vim.fn.stdpath("config")) .. "/"
        )
    end
    if vim.startswith(rhs, "<Plug>(jump") then
        return true
    end
    return rhs ~= "" and not __TS__ArraySome(
        {
            "<nop>",
            "<plug>",
            "<snr>",
            "<sid>",
            "lua",
            "#"
        },
        function(____, sign) return __TS__StringIncludes(
            string.lower(rhs),
            sign
        ) end
    )
end
return ____exports
