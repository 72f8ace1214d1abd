-- Generated from src/reactive/color/theme.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____globals = require("reactive.paint.globals")
local forgetLoans = ____globals.forgetLoans
local ownDefinition = ____globals.ownDefinition
local ____groups = require("reactive.paint.groups")
local groupsWereCleared = ____groups.groupsWereCleared
local watchForClear = ____groups.watchForClear
local ____window_2Dgroups = require("reactive.paint.window-groups")
local forgetLooks = ____window_2Dgroups.forgetLooks
local ____interpret = require("reactive.interpret")
local interpretThisFile = ____interpret.interpretThisFile
interpretThisFile()
local CHANNELS = {"fg", "bg", "sp"}
local MAX_LINKS = 100
--- The keys are weak, as a preset's function makes new styles at every update.
local function newCache()
    return setmetatable({}, {__mode = "k"})
end
local theme = {
    definitions = newCache(),
    groups = {},
    basics = ""
}
function ____exports.forgetTheme()
    theme.definitions = newCache()
    theme.groups = {}
end
--- What can change about a scheme without a ColorScheme event.
local function readBasics()
    local ____ownDefinition_result_0 = ownDefinition("Normal")
    local fg = ____ownDefinition_result_0.fg
    if fg == nil then
        fg = ""
    end
    local bg = ____ownDefinition_result_0.bg
    if bg == nil then
        bg = ""
    end
    return (((((vim.o.background .. " ") .. tostring(vim.o.termguicolors)) .. " ") .. tostring(fg)) .. " ") .. tostring(bg)
end
function ____exports.isThemeStale()
    return groupsWereCleared() or readBasics() ~= theme.basics
end
--- Makes `isThemeStale` false until the next change.
function ____exports.noteTheme()
    if groupsWereCleared() then
        forgetLoans()
        forgetLooks()
        watchForClear()
    end
    theme.basics = readBasics()
end
--- What the scheme makes of a group, with its links followed.
function ____exports.themeGroup(group)
    local definition = theme.groups[group]
    if definition ~= nil then
        return definition
    end
    definition = ownDefinition(group)
    do
        local links = 0
        while definition.link ~= nil do
            definition = links < MAX_LINKS and ownDefinition(definition.link) or ({})
            links = links + 1
        end
    end
    theme.groups[group] = definition
    return definition
end
function ____exports.groupColor(group, channel)
    return ____exports.themeGroup(group)[channel]
end
--- Normal's colour or, where the terminal shows through, a guess from 'background'.
function ____exports.normalColor(channel)
    local isBackground = channel == "bg"
    local guess = isBackground == (vim.o.background == "dark") and 1315860 or 15790320
    return ____exports.groupColor("Normal", isBackground and "bg" or "fg") or guess
end
function ____exports.toRgb(value, channel)
    if type(value) == "number" then
        return value
    end
    if type(value) == "string" then
        local ____temp_1
        if value == "NONE" then
            ____temp_1 = nil
        else
            ____temp_1 = vim.api.nvim_get_color_by_name(value)
        end
        return ____temp_1
    end
    if value.group ~= nil then
        return ____exports.groupColor(value.group, value.attr or channel)
    end
    local function operand(index)
        local part = value.blend[index + 1]
        local ____temp_2
        if type(part) == "table" and part.group ~= nil then
            ____temp_2 = part.attr
        else
            ____temp_2 = nil
        end
        local ownChannel = ____temp_2
        return ____exports.toRgb(part, channel) or ____exports.normalColor(ownChannel or channel)
    end
    return require("reactive.color.rgb").blend(
        operand(0),
        operand(1),
        value.amount or 0.5
    )
end
local function define(group, style)
    local ____style_extend_3
    if style.extend then
        ____style_extend_3 = vim.deepcopy(____exports.themeGroup(group))
    else
        ____style_extend_3 = {}
    end
    local definition = ____style_extend_3
    local inherited = definition.cterm
    for key, value in pairs(style) do
        local ____key_5 = key
        local ____temp_4
        if value == "NONE" or value == false then
            ____temp_4 = nil
        else
            ____temp_4 = value
        end
        definition[____key_5] = ____temp_4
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
                definition[terminal] = require("reactive.color.rgb").toPalette(rgb)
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
