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
function take(scanner, pattern)
    local capture, after = string.match(scanner.text, ("^" .. pattern) .. "()", scanner.at)
    scanner.at = tonumber(after) or scanner.at
    return capture
end
function readString(scanner, quote)
    local pieces = {}
    while take(scanner, ("(" .. quote) .. ")") == nil do
        local escaped = take(scanner, "\\(.)")
        if escaped ~= nil then
            pieces[#pieces + 1] = ESCAPES[escaped] or "\\" .. escaped
        else
            pieces[#pieces + 1] = take(scanner, ("([^\\" .. quote) .. "]+)") or fail(scanner, "a closing " .. quote)
        end
    end
    return scanner.expand(table.concat(pieces))
end
function readValue(scanner, depth, isText)
    local quote = take(scanner, "(['\"])")
    if quote ~= nil then
        return readString(scanner, quote)
    end
    if take(scanner, "({)") ~= nil then
        return readFields(scanner, depth + 1)
    end
    local word = take(scanner, "([^%s,{}()'\"=]+)") or fail(scanner, "a value")
    if isText and word ~= "nil" then
        return scanner.expand(word)
    end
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
    return ____temp_0 or scanner.expand(word)
end
function readFields(scanner, depth)
    if depth > MAX_DEPTH then
        fail(scanner, "fewer nested tables")
    end
    local fields = {}
    local position = 0
    take(scanner, "([%s,]*)")
    while true do
        local ____temp_2
        if depth == 0 then
            ____temp_2 = scanner.at <= #scanner.text
        else
            ____temp_2 = take(scanner, "(})") == nil
        end
        if not ____temp_2 then
            break
        end
        local name = take(scanner, "([%a_][%w_]*)%s*=%s*")
        if name == nil and depth == 0 then
            fail(scanner, "name=value")
        end
        local ____name_1 = name
        if ____name_1 == nil then
            position = position + 1
            ____name_1 = position
        end
        fields[____name_1] = readValue(
            scanner,
            depth,
            depth == 0 and scanner.takesText(name)
        )
        if take(scanner, "([%s,]+)") == nil and (string.match(scanner.text, "^[^}]", scanner.at)) ~= nil then
            fail(scanner, "a space")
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
function ____exports.parseArguments(text, expand, takesText)
    return readFields({text = text, at = 1, expand = expand, takesText = takesText}, 0)
end
return ____exports
