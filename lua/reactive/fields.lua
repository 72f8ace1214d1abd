-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____schema = require("reflex.schema")
local describeValue = ____schema.describeValue
local ____interpret = require("reactive.interpret")
local interpretThisFile = ____interpret.interpretThisFile
local ____problems = require("reactive.problems")
local complain = ____problems.complain
local within = ____problems.within
interpretThisFile()
function ____exports.isTable(value)
    return type(value) == "table" and not vim.is_callable(value)
end
function ____exports.expected(what)
    return function(value, place)
        complain(
            place,
            (("should be " .. what) .. ", not ") .. describeValue(value)
        )
        return nil
    end
end
____exports.readBoolean = function(value, place)
    local ____temp_0
    if type(value) == "boolean" then
        ____temp_0 = value
    else
        ____temp_0 = ____exports.expected("a boolean")(value, place)
    end
    return ____temp_0
end
function ____exports.numberBetween(least, most, what)
    return function(value, place) return type(value) == "number" and value >= least and value <= most and value or ____exports.expected(what)(value, place) end
end
____exports.readShare = ____exports.numberBetween(0, 1, "a number from 0 to 1")
____exports.ignore = function() return nil end
local function unknownField(key, names, place)
    local ____require_result_1 = require("reflex.nearest")
    local nearest = ____require_result_1.nearest
    complain(
        within(place, key),
        ("is unknown; did you mean `" .. (nearest(key, names) or "")) .. "`?",
        "warn"
    )
end
function ____exports.record(readers)
    local byName = readers
    return function(value, place)
        if not ____exports.isTable(value) then
            ____exports.expected("a table")(value, place)
            return
        end
        local result = {}
        for key, field in pairs(value) do
            local name = type(key) == "table" and "{...}" or tostring(key)
            local read = byName[name]
            if read == nil then
                unknownField(
                    name,
                    vim.tbl_keys(byName),
                    place
                )
            else
                result[name] = read(
                    field,
                    within(place, name)
                )
            end
        end
        return result
    end
end
return ____exports
