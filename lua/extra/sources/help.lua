-- Generated from src/extra/sources/help.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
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
--- Those of the languages in 'helplang' come first, then English, and then the rest, in which `:help` also looks.
local function tagFiles()
    local names = __TS__ArrayMap(
        __TS__StringSplit(vim.o.helplang, ","),
        function(____, language) return language == "en" and "tags" or "tags-" .. language end
    )
    local ____array_0 = __TS__SparseArrayNew(unpack(names))
    __TS__SparseArrayPush(____array_0, "tags", "tags-??")
    local files = __TS__ArrayFlatMap(
        {__TS__SparseArraySpread(____array_0)},
        function(____, name) return vim.api.nvim_get_runtime_file("doc/" .. name, true) end
    )
    return __TS__ArrayFilter(
        files,
        function(____, file, index) return __TS__ArrayIndexOf(files, file) == index end
    )
end
--- Of two with one name, `:help` takes the first.
local function allTags()
    local tags = {}
    local seen = {}
    for ____, index in ipairs(tagFiles()) do
        local directory = joinPath(
            parentOf(index),
            ""
        )
        for ____, line in ipairs(linesOnDisk(index)) do
            do
                local __continue8
                repeat
                    local name, file = string.match(line, "^([^\t]+)\t([^\t]+)\t")
                    if name == nil or seen[name] ~= nil or vim.startswith(name, "!_TAG_") then
                        __continue8 = true
                        break
                    end
                    seen[name] = true
                    tags[#tags + 1] = {text = name, name = name, filename = directory .. file}
                    __continue8 = true
                until true
                if not __continue8 then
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
    local ____showPlace_6 = showPlace
    local ____buffer_5 = buffer
    local ____path_2 = path
    local ____temp_3 = row + 1
    local ____col_4 = col
    local ____temp_1
    if last == nil then
        ____temp_1 = nil
    else
        ____temp_1 = last + 1
    end
    ____showPlace_6(____buffer_5, {path = ____path_2, lnum = ____temp_3, col = ____col_4, end_col = ____temp_1}, "help")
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
