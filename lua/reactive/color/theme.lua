-- Generated from src/reactive/color/theme.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local isDarkColor = require("reflex.core.color.rgb").isDarkColor
local SENTINEL = require("reactive.winhighlight").SENTINEL
local groupsWereCleared = require("reactive.color.groups").groupsWereCleared
local ____originals = require("reactive.color.originals")
local CHANNELS = ____originals.CHANNELS
local forgetOriginals = ____originals.forgetOriginals
local ownDefinition = ____originals.ownDefinition
local MAX_LINKS = 100
--- The keys are weak, as a preset's function makes new styles at every update.
local function newCache()
    return setmetatable({}, {__mode = "k"})
end
local function readOptions()
    return (vim.o.background .. " ") .. tostring(vim.o.termguicolors)
end
local theme = {
    revision = 0,
    options = readOptions(),
    definitions = newCache(),
    groups = {}
}
--- Goes up whenever the theme is forgotten.
function ____exports.themeRevision()
    return theme.revision
end
function ____exports.forgetTheme()
    if groupsWereCleared() then
        forgetOriginals()
        vim.api.nvim_set_hl(0, SENTINEL, {bold = true})
    end
    require("reactive.color.links").forgetLinks()
    theme.revision = theme.revision + 1
    theme.options = readOptions()
    theme.definitions = newCache()
    theme.groups = {}
end
--- `:highlight` fires no event.
function ____exports.isThemeStale(depth)
    if depth == "basics" then
        local normal = theme.groups.Normal
        return groupsWereCleared() or normal ~= nil and not vim.deep_equal(
            normal,
            ownDefinition("Normal")
        )
    end
    if groupsWereCleared() or readOptions() ~= theme.options then
        return true
    end
    for group, definition in pairs(theme.groups) do
        if not vim.deep_equal(
            definition,
            ownDefinition(group)
        ) then
            return true
        end
    end
    return false
end
--- The scheme's definition of a group, which may be a link.
function ____exports.ownGroup(group)
    local definition = theme.groups[group] or vim.deepcopy(ownDefinition(group))
    theme.groups[group] = definition
    return definition
end
--- What the scheme makes of a group, with its links followed.
function ____exports.themeGroup(group)
    local definition = ____exports.ownGroup(group)
    do
        local steps = 0
        while definition.link ~= nil do
            definition = steps < MAX_LINKS and ____exports.ownGroup(definition.link) or ({})
            steps = steps + 1
        end
    end
    return definition
end
--- Judged from Normal, as some light schemes leave 'background' dark.
function ____exports.isDark()
    local ____exports_themeGroup_result_0 = ____exports.themeGroup("Normal")
    local bg = ____exports_themeGroup_result_0.bg
    local ctermbg = ____exports_themeGroup_result_0.ctermbg
    local ____vim_o_termguicolors_1
    if vim.o.termguicolors then
        ____vim_o_termguicolors_1 = bg
    else
        ____vim_o_termguicolors_1 = type(ctermbg) == "number" and require("reflex.core.color.palette").fromPalette(ctermbg) or nil
    end
    local shown = ____vim_o_termguicolors_1
    local ____temp_2
    if type(shown) == "number" then
        ____temp_2 = isDarkColor(shown)
    else
        ____temp_2 = vim.o.background == "dark"
    end
    return ____temp_2
end
function ____exports.groupColor(group, channel)
    return ____exports.themeGroup(group)[channel]
end
--- Normal's colour or, where the terminal shows through, a guess.
function ____exports.normalColor(channel)
    local isBackground = channel == "bg"
    local guess = isBackground == ____exports.isDark() and 1315860 or 15790320
    return ____exports.groupColor("Normal", isBackground and "bg" or "fg") or guess
end
--- Normal without 'termguicolors', which may look nothing like Normal with it.
function ____exports.terminalColors()
    local ____exports_themeGroup_result_3 = ____exports.themeGroup("Normal")
    local ctermfg = ____exports_themeGroup_result_3.ctermfg
    local ctermbg = ____exports_themeGroup_result_3.ctermbg
    local text, background = unpack(
        ____exports.isDark() and ({253, 233}) or ({234, 231}),
        1,
        2
    )
    return {
        text = require("reflex.core.color.palette").fromPalette(tonumber(ctermfg) or text),
        background = require("reflex.core.color.palette").fromPalette(tonumber(ctermbg) or background)
    }
end
function ____exports.hasCursorLine()
    local ____exports_themeGroup_result_4 = ____exports.themeGroup("CursorLine")
    local bg = ____exports_themeGroup_result_4.bg
    local ctermbg = ____exports_themeGroup_result_4.ctermbg
    local ____vim_o_termguicolors_5
    if vim.o.termguicolors then
        ____vim_o_termguicolors_5 = bg
    else
        ____vim_o_termguicolors_5 = ctermbg
    end
    return ____vim_o_termguicolors_5 ~= nil
end
function ____exports.toRgb(value, channel)
    if type(value) == "number" then
        return value
    end
    if type(value) == "string" then
        local ____temp_6
        if value == "NONE" then
            ____temp_6 = nil
        else
            ____temp_6 = vim.api.nvim_get_color_by_name(value)
        end
        return ____temp_6
    end
    if value.group ~= nil then
        return ____exports.groupColor(value.group, value.attr or channel)
    end
    local function operand(index)
        local part = value.blend[index + 1]
        local ____temp_7
        if type(part) == "table" and part.group ~= nil then
            ____temp_7 = part.attr
        else
            ____temp_7 = nil
        end
        local ownChannel = ____temp_7
        return ____exports.toRgb(part, channel) or ____exports.normalColor(ownChannel or channel)
    end
    return require("reflex.core.color.palette").blend(
        operand(0),
        operand(1),
        value.amount or 0.5
    )
end
local function define(group, style)
    local ____style_extend_8
    if style.extend then
        ____style_extend_8 = vim.deepcopy(____exports.themeGroup(group))
    else
        ____style_extend_8 = {}
    end
    local definition = ____style_extend_8
    local inherited = definition.cterm
    for key, value in pairs(style) do
        local ____key_10 = key
        local ____temp_9
        if value == "NONE" or value == false then
            ____temp_9 = nil
        else
            ____temp_9 = value
        end
        definition[____key_10] = ____temp_9
        if inherited ~= nil and type(value) == "boolean" and key ~= "extend" then
            inherited[key] = value
        end
    end
    definition.default = nil
    definition.extend = nil
    for ____, channel in ipairs(CHANNELS) do
        local given = style[channel]
        if type(given) == "table" then
            local rgb = ____exports.toRgb(given, channel)
            definition[channel] = rgb
            local terminal = channel == "fg" and "ctermfg" or "ctermbg"
            local needsFallback = rgb ~= nil and channel ~= "sp" and style[terminal] == nil
            if needsFallback then
                definition[terminal] = require("reflex.core.color.palette").toPalette(rgb)
            end
        end
        local value = definition[channel]
        if type(value) == "number" then
            definition[channel] = string.format("#%06x", value)
        end
    end
    return definition
end
--- What to give `nvim_set_hl` for a style of `group`.
function ____exports.definitionOf(group, style)
    local definition = theme.definitions[style] or define(group, style)
    theme.definitions[style] = definition
    return definition
end
return ____exports
