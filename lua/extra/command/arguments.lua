-- Generated from src/extra/command/arguments.ts by `npm run build`. Do not edit.
local ____exports = {}
local fail, take, readString, readValue, readFields, MAX_DEPTH, ESCAPES, CONSTANTS
function fail(____bindingPattern0, expected)
    local at
    local text
    text = ____bindingPattern0.text
    at = ____bindingPattern0.at
    local rest = string.sub(text, at, at + 19)
    error((("expected " .. expected) .. " ") .. (rest == "" and "at the end" or ("at `" .. rest) .. "`"), 0)
end
function take(reader, pattern)
    local capture, after = string.match(reader.text, ("^" .. pattern) .. "()", reader.at)
    reader.at = tonumber(after) or reader.at
    return capture
end
function readString(reader, quote)
    local pieces = {}
    while take(reader, ("(" .. quote) .. ")") == nil do
        local escaped = take(reader, "\\(.)")
        if escaped ~= nil then
            pieces[#pieces + 1] = ESCAPES[escaped] or "\\" .. escaped
        else
            pieces[#pieces + 1] = take(reader, ("([^\\" .. quote) .. "]+)") or fail(reader, "a closing " .. quote)
        end
    end
    return reader.expand(table.concat(pieces))
end
function readValue(reader, depth)
    local quote = take(reader, "(['\"])")
    if quote ~= nil then
        return readString(reader, quote)
    end
    if take(reader, "({)") ~= nil then
        return readFields(reader, depth + 1)
    end
    local word = take(reader, "([^%s,{}()'\"=]+)") or fail(reader, "a value")
    local constant = CONSTANTS[word]
    if constant then
        return constant.value
    end
    local ____temp_0
    if (string.match(word, "^-?[%d.]+$")) == nil then
        ____temp_0 = nil
    else
        ____temp_0 = tonumber(word)
    end
    return ____temp_0 or reader.expand(word)
end
function readFields(reader, depth)
    if depth > MAX_DEPTH then
        fail(reader, "fewer nested tables")
    end
    local fields = {}
    local position = 0
    take(reader, "([%s,]*)")
    while true do
        local ____temp_2
        if depth == 0 then
            ____temp_2 = reader.at <= #reader.text
        else
            ____temp_2 = take(reader, "(})") == nil
        end
        if not ____temp_2 then
            break
        end
        local name = take(reader, "([%a_][%w_]*)%s*=%s*")
        if name == nil and depth == 0 then
            fail(reader, "name=value")
        end
        local ____name_1 = name
        if ____name_1 == nil then
            position = position + 1
            ____name_1 = position
        end
        fields[____name_1] = readValue(reader, depth)
        if take(reader, "([%s,]+)") == nil and (string.match(reader.text, "^[^}]", reader.at)) ~= nil then
            fail(reader, "a space")
        end
    end
    return fields
end
MAX_DEPTH = 10
ESCAPES = {
    n = "\n",
    t = "\t",
    ["\\"] = "\\",
    ["'"] = "'",
    ["\""] = "\"",
    [" "] = " "
}
CONSTANTS = {["true"] = {value = true}, ["false"] = {value = false}, ["nil"] = {value = nil}}
--- Throws a message that says what was expected, and where.
function ____exports.parseArguments(text, expand)
    return readFields({text = text, at = 1, expand = expand}, 0)
end
return ____exports
