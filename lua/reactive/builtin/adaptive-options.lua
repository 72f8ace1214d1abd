-- Generated from src/reactive/builtin/adaptive-options.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____copy = require("reactive.preset.copy")
local copyPreset = ____copy.copyPreset
local ____readers = require("reflex.config.readers")
local expected = ____readers.expected
local isTable = ____readers.isTable
local readBoolean = ____readers.readBoolean
local readShare = ____readers.readShare
local record = ____readers.record
local ____parse = require("reactive.preset.parse")
local readFunction = ____parse.readFunction
local ____parse_2Dstyles = require("reactive.preset.parse-styles")
local readColor = ____parse_2Dstyles.readColor
local readStyle = ____parse_2Dstyles.readStyle
local ____problems = require("reactive.preset.problems")
local placeIn = ____problems.placeIn
local ACCENTS = "normal insert replace visual select command terminal delete yank change format"
local PARTS = "cursorline number sign fold selection cursor modemsg inactive"
local function allOf(names, read)
    local readers = {}
    for name in string.gmatch(names, "%l+") do
        readers[name] = read
    end
    return record(readers)
end
local function readFiletypes(value, place)
    local filetypes = {}
    for index, filetype in pairs(value) do
        if type(index) ~= "number" or type(filetype) ~= "string" then
            expected("a list of filetypes")(value, place)
            return
        end
        filetypes[#filetypes + 1] = filetype
    end
    return filetypes
end
local READERS = {
    accents = allOf(ACCENTS, readColor),
    opacity = function(value, place) return (isTable(value) and allOf(ACCENTS, readShare) or readShare)(value, place) end,
    background = readColor,
    parts = allOf(PARTS, readBoolean),
    number_style = readStyle,
    ignore = function(value, place)
        local ____isTable_result_0
        if isTable(value) then
            ____isTable_result_0 = readFiletypes(value, place)
        else
            ____isTable_result_0 = readFunction(value, place)
        end
        return ____isTable_result_0
    end
}
local PRESET_FIELDS = "name lazy priority skip skip_window init modes states static set_cursorline set_cursor"
function ____exports.splitConfig(config)
    local options = copyPreset("adaptive", config)
    local overrides = {}
    for field in string.gmatch(PRESET_FIELDS, "%S+") do
        overrides[field] = options[field]
        options[field] = nil
    end
    return {
        options = record(READERS)(
            options,
            placeIn("adaptive", "")
        ) or ({}),
        overrides = overrides
    }
end
return ____exports
