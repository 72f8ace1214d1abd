-- Generated from src/extra/sources/support/theme.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____highlights = require("extra.sources.support.highlights")
local currentGroups = ____highlights.currentGroups
local definingCommand = ____highlights.definingCommand
function ____exports.currentTheme()
    local terminalColours = {}
    do
        local index = 0
        while index < 16 do
            terminalColours[index] = vim.g["terminal_color_" .. tostring(index)]
            index = index + 1
        end
    end
    local ____vim_o_0 = vim.o
    local background = ____vim_o_0.background
    local termguicolors = ____vim_o_0.termguicolors
    local name = vim.g.colors_name
    return {
        name = name,
        background = background,
        termguicolors = termguicolors,
        groups = currentGroups(),
        terminalColours = terminalColours
    }
end
--- Loads a scheme as if straight after `before`: one tried in between may have changed options that it reads.
function ____exports.loadScheme(name, before)
    if vim.o.background ~= before.background then
        vim.g.colors_name = nil
        vim.o.background = before.background
    end
    if vim.o.termguicolors ~= before.termguicolors then
        vim.o.termguicolors = before.termguicolors
    end
    vim.cmd("colorscheme " .. vim.fn.escape(name, "|\""))
end
--- Loading the old scheme does not bring back what the user changed after it.
local function restoreGroups(groups)
    local present = {}
    for ____, group in ipairs(currentGroups()) do
        present[group.name] = group
    end
    for ____, group in ipairs(groups) do
        do
            local __continue11
            repeat
                if vim.deep_equal(group, present[group.name]) then
                    __continue11 = true
                    break
                end
                vim.api.nvim_set_hl(0, group.name, {})
                vim.cmd(("silent! highlight! link " .. group.name) .. " NONE")
                if group.attributes ~= "" then
                    vim.cmd("silent! " .. definingCommand({name = group.name, attributes = group.attributes}))
                end
                if group.link ~= nil then
                    vim.cmd("silent! " .. definingCommand(group))
                end
                __continue11 = true
            until true
            if not __continue11 then
                break
            end
        end
    end
end
function ____exports.restoreTheme(theme)
    local reloaded = pcall(function() return ____exports.loadScheme(theme.name or "default", theme) end)
    if not reloaded then
        ____exports.loadScheme("default", theme)
    end
    vim.g.colors_name = theme.name
    restoreGroups(theme.groups)
    do
        local index = 0
        while index < 16 do
            vim.g["terminal_color_" .. tostring(index)] = theme.terminalColours[index]
            index = index + 1
        end
    end
end
return ____exports
