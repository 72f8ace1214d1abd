-- Generated from src/extra/sources/help.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local ____exports = {}
local ____paths = require("reflex.core.text.paths")
local joinPath = ____paths.joinPath
local parentOf = ____paths.parentOf
local find = require("reflex.core.text.pattern").find
local linesOnDisk = require("extra.items.files").linesOnDisk
local readOptions = require("extra.options").readOptions
local showPlace = require("extra.picker.preview.preview").showPlace
____exports.options = {default_split = {type = "string", default = "horizontal", values = {"horizontal", "vertical", "tab"}}}
local MODIFIERS = {horizontal = "", vertical = "vertical", tab = "tab"}
--- Of two with one name, `:help` takes the first.
local function allTags()
    local tags = {}
    local seen = {}
    for ____, index in ipairs(vim.api.nvim_get_runtime_file("doc/tags", true)) do
        local directory = joinPath(
            parentOf(index),
            ""
        )
        for ____, line in ipairs(linesOnDisk(index)) do
            do
                local __continue4
                repeat
                    local name, file = string.match(line, "^([^\t]+)\t([^\t]+)\t")
                    if name == nil or seen[name] ~= nil or vim.startswith(name, "!_TAG_") then
                        __continue4 = true
                        break
                    end
                    seen[name] = true
                    tags[#tags + 1] = {text = name, name = name, filename = directory .. file}
                    __continue4 = true
                until true
                if not __continue4 then
                    break
                end
            end
        end
    end
    return tags
end
local function preview(buffer, ____bindingPattern0)
    local path
    local name
    name = ____bindingPattern0.name
    path = ____bindingPattern0.filename
    local target = ("*" .. name) .. "*"
    local lines = linesOnDisk(path)
    local row = math.max(
        __TS__ArrayFindIndex(
            lines,
            function(____, line) return __TS__StringIncludes(line, target) end
        ),
        0
    )
    local col, last = find(lines[row + 1] or "", target, 1, true)
    local ____showPlace_5 = showPlace
    local ____buffer_4 = buffer
    local ____path_1 = path
    local ____temp_2 = row + 1
    local ____col_3 = col
    local ____temp_0
    if last == nil then
        ____temp_0 = nil
    else
        ____temp_0 = last + 1
    end
    ____showPlace_5(____buffer_4, {path = ____path_1, lnum = ____temp_2, col = ____col_3, end_col = ____temp_0}, "help")
end
--- `:help` finds or makes its own window, so no split is made for it.
local function opener(split)
    return function(____bindingPattern0)
        local name
        name = ____bindingPattern0.name
        return vim.api.nvim_command((MODIFIERS[split] .. " help ") .. name)
    end
end
____exports.source = function(given) return {
    choose = opener(readOptions("help", ____exports.options, given).default_split),
    name = "Help",
    items = allTags(),
    preview = preview,
    actions = {
        show_help_in_split = {
            key = "<C-s>",
            replaces = "choose_in_split",
            run = opener("horizontal")
        },
        show_help_in_vsplit = {
            key = "<C-v>",
            replaces = "choose_in_vsplit",
            run = opener("vertical")
        },
        show_help_in_tab = {
            key = "<C-t>",
            replaces = "choose_in_tabpage",
            run = opener("tab")
        }
    }
} end
return ____exports
