-- Generated from src/extra/sources/options.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ObjectValues = ____lualib.__TS__ObjectValues
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local readOptions = require("extra.options").readOptions
local showText = require("extra.picker.preview.preview").showText
local offerCommand = require("extra.sources.support.keys").offerCommand
____exports.options = {scope = {type = "string", values = {"all", "global", "win", "buf"}, default = "all"}}
local function valueIn(window, name)
    local function read()
        local exists, value = pcall(function() return vim.api.nvim_get_option_value(name, {}) end)
        return exists and vim.inspect(value) or "none"
    end
    return vim.api.nvim_win_is_valid(window) and vim.api.nvim_win_call(window, read) or read()
end
____exports.source = function(given)
    local ____readOptions_result_0 = readOptions("options", ____exports.options, given)
    local scope = ____readOptions_result_0.scope
    local window = vim.api.nvim_get_current_win()
    local items = __TS__ArrayMap(
        __TS__ArrayFilter(
            __TS__ObjectValues(vim.api.nvim_get_all_options_info()),
            function(____, info) return scope == "all" or info.scope == scope end
        ),
        function(____, info) return {text = info.name, info = info} end
    )
    table.sort(
        items,
        function(a, b) return a.text < b.text end
    )
    return {
        name = ("Options (" .. scope) .. ")",
        items = items,
        spans = function(____bindingPattern0)
            local info
            info = ____bindingPattern0.info
            return info.was_set and ({}) or ({{group = "Comment"}})
        end,
        preview = function(buffer, ____bindingPattern0)
            local info
            info = ____bindingPattern0.info
            return showText(
                buffer,
                (("Value:\n" .. valueIn(window, info.name)) .. "\n\nInfo:\n") .. vim.inspect(info)
            )
        end,
        choose = function(____bindingPattern0)
            local info
            info = ____bindingPattern0.info
            return offerCommand(("set " .. info.name) .. (info.type == "boolean" and "" or "="))
        end
    }
end
return ____exports
