-- Generated from src/reactive/preset/parse-styles.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local isNoColor, readBlend, readNestedColor, MAX_BLEND_DEPTH, NORMAL_COLORS, readGroupColor, readBlendFields
local ____readers = require("reflex.core.config.readers")
local expected = ____readers.expected
local ignore = ____readers.ignore
local isTable = ____readers.isTable
local numberBetween = ____readers.numberBetween
local readBoolean = ____readers.readBoolean
local readShare = ____readers.readShare
local record = ____readers.record
local reject = ____readers.reject
local within = ____readers.within
local guarded = require("reactive.preset.problems").guarded
function isNoColor(value)
    return value == "" or string.lower(value) == "none"
end
function readBlend(value, place, depth)
    local ____temp_0 = readBlendFields(value, place) or ({})
    local blend = ____temp_0.blend
    local amount = ____temp_0.amount
    if blend == nil then
        return nil
    end
    local first = readNestedColor(
        blend[1],
        within(place, "blend.1"),
        depth + 1
    )
    if first == nil then
        return nil
    end
    local second = readNestedColor(
        blend[2],
        within(place, "blend.2"),
        depth + 1
    )
    local ____temp_1
    if second == nil then
        ____temp_1 = nil
    else
        ____temp_1 = {blend = {first, second}, amount = amount}
    end
    return ____temp_1
end
function readNestedColor(value, place, depth)
    if type(value) == "number" and value >= -1 and value <= 16777215 and value % 1 == 0 then
        return value == -1 and "NONE" or value
    end
    if type(value) == "string" then
        if isNoColor(value) then
            return "NONE"
        end
        if NORMAL_COLORS[value] then
            return {
                group = "Normal",
                attr = string.sub(value, 1, 1) == "f" and "fg" or "bg"
            }
        end
        if vim.api.nvim_get_color_by_name(value) ~= -1 then
            return value
        end
    elseif isTable(value) and value.group ~= nil then
        local color = readGroupColor(value, place)
        local ____temp_4
        if (color and color.group) == nil then
            ____temp_4 = nil
        else
            ____temp_4 = color
        end
        return ____temp_4
    elseif isTable(value) and value.blend ~= nil then
        if depth < MAX_BLEND_DEPTH then
            return readBlend(value, place, depth)
        end
        reject(
            place,
            ("nests more than " .. tostring(MAX_BLEND_DEPTH)) .. " blends"
        )
        return nil
    end
    expected("a colour (\"#rrggbb\", a name, { group = ... } or { blend = ... })")(value, place)
    return nil
end
MAX_BLEND_DEPTH = 8
NORMAL_COLORS = {fg = true, bg = true, foreground = true, background = true}
local function readGroupName(value, place)
    return type(value) == "string" and #value <= 200 and (string.match(value, "^[%w_.@-]+$")) ~= nil and value or expected("the name of a highlight group")(value, place)
end
readGroupColor = record({
    group = readGroupName,
    attr = function(value, place) return (value == "fg" or value == "bg" or value == "sp") and value or expected("\"fg\", \"bg\" or \"sp\"")(value, place) end
})
readBlendFields = record({
    blend = function(value, place) return isTable(value) and #value == 2 and value or expected("a list of two colours")(value, place) end,
    amount = readShare
})
____exports.readColor = function(value, place) return readNestedColor(value, place, 0) end
local readPaletteIndex = numberBetween(-1, 255, "a colour name or a number from 0 to 255")
local function readTerminalColor(value, place)
    if type(value) ~= "string" then
        return readPaletteIndex(value, place)
    end
    return isNoColor(value) and "NONE" or value
end
--- Each Neovim knows some of these, and itself refuses the others.
local FLAGS = "altfont blink bold conceal dim italic nocombine overline reverse standout strikethrough undercurl underdash " .. "underdashed underdot underdotted underdouble underline underlineline"
local function withFlags(readers)
    for flag in string.gmatch(FLAGS, "%l+") do
        readers[flag] = readBoolean
    end
    return record(readers)
end
local readAttributes = withFlags({
    fg = ____exports.readColor,
    bg = ____exports.readColor,
    sp = ____exports.readColor,
    foreground = ____exports.readColor,
    background = ____exports.readColor,
    special = ____exports.readColor,
    ctermfg = readTerminalColor,
    ctermbg = readTerminalColor,
    cterm = withFlags({}),
    blend = numberBetween(0, 100, "a number from 0 to 100"),
    link = readGroupName,
    extend = readBoolean,
    fg_indexed = readBoolean,
    bg_indexed = readBoolean,
    default = ignore,
    force = ignore
})
____exports.readStyle = function(value, place)
    if type(value) == "string" then
        local ____temp_5
        if readGroupName(value, place) == nil then
            ____temp_5 = nil
        else
            ____temp_5 = {link = value}
        end
        return ____temp_5
    end
    local style = readAttributes(value, place)
    if style == nil then
        return nil
    end
    if style.fg == nil then
        style.fg = style.foreground
    end
    if style.bg == nil then
        style.bg = style.background
    end
    if style.sp == nil then
        style.sp = style.special
    end
    style.special = nil
    style.background = nil
    style.foreground = nil
    if (next(style)) == nil and (next(value)) ~= nil then
        return nil
    end
    return style.link == nil and style or ({link = style.link})
end
local function readStyles(value, place)
    local styles = {}
    if isTable(value) then
        for key, field in pairs(value) do
            local here = within(
                place,
                tostring(key)
            )
            local group = readGroupName(key, here)
            local ____temp_6
            if group == nil then
                ____temp_6 = nil
            else
                ____temp_6 = ____exports.readStyle(field, here)
            end
            local style = ____temp_6
            if style ~= nil then
                styles[group] = style
            end
        end
    elseif value ~= nil and value ~= false then
        expected("a table of highlights")(value, place)
    end
    return styles
end
____exports.readStyleSource = function(value, place)
    if not vim.is_callable(value) then
        return readStyles(value, place)
    end
    local produce = guarded(place, value)
    return function() return readStyles(
        produce(),
        place
    ) end
end
return ____exports
