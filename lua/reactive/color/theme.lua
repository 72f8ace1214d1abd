-- Generated from src/reactive/color/theme.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____globals = require("reactive.paint.globals")
local ownDefinition = ____globals.ownDefinition
local ____interpret = require("reactive.interpret")
local interpretThisFile = ____interpret.interpretThisFile
interpretThisFile()
local CHANNELS = {"fg", "bg", "sp"}
local MAX_LINKS = 100
--- The keys are weak, as a preset's function makes new styles at every update.
local function newCache()
    return setmetatable({}, {__mode = "k"})
end
local definitions = newCache()
local groups = {}
function ____exports.forgetTheme()
    definitions = newCache()
    groups = {}
end
--- What the scheme makes of a group, with its links followed.
function ____exports.themeGroup(group)
    local definition = groups[group]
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
    groups[group] = definition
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
        local ____temp_0
        if value == "NONE" then
            ____temp_0 = nil
        else
            ____temp_0 = vim.api.nvim_get_color_by_name(value)
        end
        return ____temp_0
    end
    if value.group ~= nil then
        return ____exports.groupColor(value.group, value.attr or channel)
    end
    local function operand(index)
        local part = value.blend[index + 1]
        local ____temp_1
        if type(part) == "table" and part.group ~= nil then
            ____temp_1 = part.attr
        else
            ____temp_1 = nil
        end
        local ownChannel = ____temp_1
        return ____exports.toRgb(part, channel) or ____exports.normalColor(ownChannel or channel)
    end
    return require("reactive.color.rgb").blend(
        operand(0),
        operand(1),
        value.amount or 0.5
    )
end
local function define(group, style)
    local ____style_extend_2
    if style.extend then
        ____style_extend_2 = vim.deepcopy(____exports.themeGroup(group))
    else
        ____style_extend_2 = {}
    end
    local definition = ____style_extend_2
    local inherited = definition.cterm
    for key, value in pairs(style) do
        local ____key_4 = key
        local ____temp_3
        if value == "NONE" or value == false then
            ____temp_3 = nil
        else
            ____temp_3 = value
        end
        definition[____key_4] = ____temp_3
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
    local definition = definitions[style] or define(group, style)
    definitions[style] = definition
    return definition
end
return ____exports
