-- Generated from src/extra/sources/colorschemes.ts by `npm run build`. Do not edit.
local __TS__ArrayMap = require("reflex.lualib").__TS__ArrayMap
local ____exports = {}
local ____options = require("extra.options")
local checkNames = ____options.checkNames
local readOptions = ____options.readOptions
local showText = require("extra.picker.preview.preview").showText
local currentGroups = require("extra.sources.support.highlights").currentGroups
local ____theme = require("extra.sources.support.theme")
local currentTheme = ____theme.currentTheme
local loadScheme = ____theme.loadScheme
local restoreTheme = ____theme.restoreTheme
____exports.options = {names = {type = "table", check = checkNames}, preview_hl_groups = {type = "table", check = checkNames}}
local function showGroups(buffer, names)
    local namespace = vim.api.nvim_create_namespace("reflex.extra.colorschemes")
    vim.api.nvim_buf_set_lines(
        buffer,
        0,
        -1,
        false,
        names
    )
    for lnum, name in ipairs(names) do
        do
            local __continue3
            repeat
                if vim.fn.hlexists(name) == 0 then
                    __continue3 = true
                    break
                end
                vim.api.nvim_buf_set_extmark(
                    buffer,
                    namespace,
                    lnum - 1,
                    0,
                    {end_col = #name, hl_group = name}
                )
                __continue3 = true
            until true
            if not __continue3 then
                break
            end
        end
    end
end
local function allGroups()
    local names = __TS__ArrayMap(
        currentGroups(),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name
        end
    )
    table.sort(names)
    return names
end
____exports.source = function(given)
    local ____readOptions_result_0 = readOptions("colorschemes", ____exports.options, given)
    local names = ____readOptions_result_0.names
    local preview_hl_groups = ____readOptions_result_0.preview_hl_groups
    --- The theme from before the first preview: while the picker is open, and once it has closed.
    local before
    local replaced
    return {
        name = "Colorschemes",
        items = names or vim.fn.getcompletion("", "color"),
        hidesPreview = true,
        onClose = function(chosen)
            if before and chosen == nil then
                restoreTheme(before)
            end
            replaced, before = before, nil
        end,
        preview = function(buffer, name)
            before = before or currentTheme()
            local original = before
            local loaded, problem = pcall(function() return loadScheme(name, original) end)
            if loaded then
                showGroups(
                    buffer,
                    preview_hl_groups or allGroups()
                )
            else
                showText(buffer, problem)
            end
        end,
        choose = function(name)
            local loaded, problem = pcall(function() return loadScheme(name, replaced or vim.o) end)
            if loaded then
                return
            end
            if replaced then
                restoreTheme(replaced)
            end
            error(problem, 0)
        end
    }
end
return ____exports
