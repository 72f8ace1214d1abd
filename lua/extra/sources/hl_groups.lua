-- Generated from src/extra/sources/hl_groups.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local readNoOptions = require("extra.options").readNoOptions
local ____highlights = require("extra.sources.support.highlights")
local currentGroups = ____highlights.currentGroups
local definingCommand = ____highlights.definingCommand
local offerCommand = require("extra.sources.support.keys").offerCommand
local SAMPLE = "xxx"
local function showDefinition(buffer, ____bindingPattern0)
    local link
    local attributes
    local name
    name = ____bindingPattern0.name
    attributes = ____bindingPattern0.attributes
    link = ____bindingPattern0.link
    local parts = __TS__ArrayFilter(
        {attributes, link == nil and "" or "links to " .. link},
        function(____, part) return part ~= "" end
    )
    local line = (((name .. " ") .. SAMPLE) .. " ") .. (#parts == 0 and "cleared" or table.concat(parts, " "))
    vim.api.nvim_buf_set_lines(
        buffer,
        0,
        -1,
        false,
        {line}
    )
    local namespace = vim.api.nvim_create_namespace("reflex.extra.hl_groups")
    local from = #name + 1
    vim.api.nvim_buf_set_extmark(
        buffer,
        namespace,
        0,
        from,
        {end_col = from + #SAMPLE, hl_group = name}
    )
end
____exports.source = function(given)
    readNoOptions("hl_groups", given)
    local groups = currentGroups()
    local function named(name)
        return __TS__ArrayFind(
            groups,
            function(____, group) return group.name == name end
        ) or ({name = name, attributes = ""})
    end
    return {
        name = "Highlight groups",
        items = __TS__ArrayMap(
            groups,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name
            end
        ),
        spans = function(name) return {{group = name}} end,
        preview = function(buffer, name) return showDefinition(
            buffer,
            named(name)
        ) end,
        choose = function(name) return offerCommand(definingCommand(named(name))) end
    }
end
return ____exports
