-- Generated from src/reflex/core/config/readers.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
function ____exports.within(____bindingPattern0, key)
    local verdicts
    local path
    path = ____bindingPattern0.path
    verdicts = ____bindingPattern0.verdicts
    return {path = path == "" and key or (path .. ".") .. key, verdicts = verdicts}
end
function ____exports.reject(____bindingPattern0, text)
    local verdicts
    local path
    path = ____bindingPattern0.path
    verdicts = ____bindingPattern0.verdicts
    verdicts.invalid(path, text)
end
function ____exports.isTable(value)
    return type(value) == "table" and not vim.is_callable(value)
end
--- A value's type, and the value where it is short.
function ____exports.describeValue(value)
    if type(value) == "string" then
        return "string " .. vim.inspect(string.sub(value, 1, 40))
    end
    return (type(value) == "number" or type(value) == "boolean") and (type(value) .. " ") .. tostring(value) or type(value)
end
--- The reader for a value that is not `what` it should be.
function ____exports.expected(what)
    return function(value, place)
        ____exports.reject(
            place,
            (("should be " .. what) .. ", not ") .. ____exports.describeValue(value)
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
--- Reads each field of `given` by its entry in `known`.
function ____exports.readFields(given, place, known, read)
    local result = {}
    for key, value in pairs(given) do
        local name = type(key) == "table" and "{...}" or tostring(key)
        local entry, here = known[name], ____exports.within(place, name)
        if entry == nil then
            place.verdicts.unknown(
                here.path,
                require("reflex.core.config.nearest").nearest(
                    name,
                    vim.tbl_keys(known)
                )
            )
        else
            result[name] = read(entry, value, here)
        end
    end
    return result
end
--- Reads a table that has a reader for each of its fields.
function ____exports.record(readers)
    local byName = readers
    return function(value, place) return ____exports.isTable(value) and ____exports.readFields(
        value,
        place,
        byName,
        function(read, field, here) return read(field, here) end
    ) or ____exports.expected("a table")(value, place) end
end
return ____exports
