-- Generated from src/reactive/builtin/options.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____readers = require("reflex.core.config.readers")
local expected = ____readers.expected
local isTable = ____readers.isTable
local numberBetween = ____readers.numberBetween
local readBoolean = ____readers.readBoolean
local readShare = ____readers.readShare
local record = ____readers.record
local copyPreset = require("reactive.preset.copy").copyPreset
local readFunction = require("reactive.preset.parse").readFunction
local ____parse_2Dstyles = require("reactive.preset.parse-styles")
local readColor = ____parse_2Dstyles.readColor
local readStyle = ____parse_2Dstyles.readStyle
local placeIn = require("reactive.preset.problems").placeIn
local ACCENTS = "normal insert replace visual select command terminal delete yank change format"
local PARTS = "cursorline number sign fold selection cursor modemsg inactive"
local function allOf(names, read)
    local readers = {}
    for name in string.gmatch(names, "%l+") do
        readers[name] = read
    end
    return record(readers)
end
local function listOf(what)
    return function(value, place)
        local isList = isTable(value)
        for index, name in pairs(isTable(value) and value or ({})) do
            if isList then
                isList = type(index) == "number" and type(name) == "string"
            end
        end
        local read = isList and (function() return value end) or expected("a list of " .. what)
        return read(value, place)
    end
end
local READERS = {
    adaptive = {
        accents = allOf(
            ACCENTS,
            function(value, place)
                local ____temp_0
                if value == false then
                    ____temp_0 = value
                else
                    ____temp_0 = readColor(value, place)
                end
                return ____temp_0
            end
        ),
        opacity = function(value, place) return (isTable(value) and allOf(ACCENTS, readShare) or readShare)(value, place) end,
        background = readColor,
        parts = allOf(PARTS, readBoolean),
        number_style = readStyle,
        files_only = readBoolean,
        hide_inactive = readBoolean,
        ignore = function(value, place)
            local ____isTable_result_1
            if isTable(value) then
                ____isTable_result_1 = listOf("filetypes")(value, place)
            else
                ____isTable_result_1 = readFunction(value, place)
            end
            return ____isTable_result_1
        end
    },
    dim = {
        amount = readShare,
        keep = listOf("highlight groups"),
        diff = readBoolean,
        floats = readBoolean,
        unfocused = readBoolean
    },
    glow = {
        duration = numberBetween(1, 60000, "a number of milliseconds from 1 to 60000"),
        yank = readBoolean,
        put = readBoolean,
        undo = readBoolean,
        redo = readBoolean,
        format = readBoolean
    }
}
local PRESET_FIELDS = "name lazy priority skip skip_window init modes states static set_cursorline set_cursor"
function ____exports.splitConfig(name, config)
    local options = copyPreset(name, config)
    local overrides = {}
    for field in string.gmatch(PRESET_FIELDS, "%S+") do
        overrides[field] = options[field]
        options[field] = nil
    end
    return {
        options = record(READERS[name])(
            options,
            placeIn(name, "")
        ) or ({}),
        overrides = overrides
    }
end
return ____exports
