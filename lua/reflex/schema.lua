-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____message = require("reflex.message")
local refuse = ____message.refuse
local warn = ____message.warn
local SECTION = {type = "table"}
local function typesOf(option)
    return type(option.type) == "string" and ({option.type}) or option.type
end
function ____exports.expectation(option)
    local choices = {}
    for ____, value in ipairs(option.values or ({})) do
        choices[#choices + 1] = vim.inspect(value)
    end
    return table.concat(
        option.values and choices or typesOf(option),
        " or "
    )
end
function ____exports.describeValue(value)
    if type(value) == "string" then
        return "string " .. vim.inspect(string.sub(value, 1, 40))
    end
    return (type(value) == "number" or type(value) == "boolean") and (type(value) .. " ") .. tostring(value) or type(value)
end
local function fits(option, value)
    if option.values then
        for ____, allowed in ipairs(option.values) do
            if allowed == value then
                return true
            end
        end
        return false
    end
    for ____, name in ipairs(typesOf(option)) do
        local ____temp_0
        if name == "function" then
            ____temp_0 = vim.is_callable(value)
        else
            ____temp_0 = name == type(value)
        end
        if ____temp_0 then
            return true
        end
    end
    return false
end
local function complaint(option, value)
    if not fits(option, value) then
        return (("should be " .. ____exports.expectation(option)) .. ", not ") .. ____exports.describeValue(value)
    end
    local ____opt_1 = option.check
    return ____opt_1 and ____opt_1(value)
end
local function unknownKey(fields, path, key)
    local ____require_result_3 = require("reflex.nearest")
    local nearest = ____require_result_3.nearest
    local suggestion = nearest(
        tostring(key),
        vim.tbl_keys(fields)
    )
    return (((("unknown option `" .. path) .. ".") .. tostring(key)) .. "`") .. (suggestion == nil and "" or ("; did you mean `" .. suggestion) .. "`?")
end
local function inspect(entry, value, path, problems)
    local wrong = complaint(entry.fields ~= nil and SECTION or entry, value)
    if wrong ~= nil then
        local ____problems_errors_4 = problems.errors
        ____problems_errors_4[#____problems_errors_4 + 1] = (("`" .. path) .. "` ") .. wrong
    end
    if wrong ~= nil or not (entry.fields ~= nil) then
        return
    end
    for key, field in pairs(value) do
        local known = entry.fields[key]
        if known then
            inspect(known, field, (path .. ".") .. key, problems)
        else
            local ____problems_unknownKeys_5 = problems.unknownKeys
            ____problems_unknownKeys_5[#____problems_unknownKeys_5 + 1] = unknownKey(entry.fields, path, key)
        end
    end
end
function ____exports.findProblems(schema, given, path)
    local problems = {errors = {}, unknownKeys = {}}
    if given ~= nil then
        inspect({fields = schema}, given, path, problems)
    end
    table.sort(problems.errors)
    table.sort(problems.unknownKeys)
    return problems
end
local function overlay(fields, base, given)
    local result = {}
    for name, entry in pairs(fields) do
        if entry.fields ~= nil then
            result[name] = overlay(entry.fields, base and base[name], given and given[name])
        else
            local ____name_16 = name
            local ____temp_14 = given and given[name]
            if ____temp_14 == nil then
                ____temp_14 = base and base[name]
            end
            local ____temp_14_15 = ____temp_14
            if ____temp_14_15 == nil then
                ____temp_14_15 = vim.deepcopy(entry.default)
            end
            result[____name_16] = ____temp_14_15
        end
    end
    return result
end
function ____exports.defaults(schema)
    return overlay(schema, nil, nil)
end
____exports.unknownKeysSeen = {}
____exports.refusedConfigs = {}
function ____exports.resolve(module, schema, given, path, base)
    if path == nil then
        path = "config"
    end
    local ____exports_findProblems_result_17 = ____exports.findProblems(schema, given, path)
    local errors = ____exports_findProblems_result_17.errors
    local unknownKeys = ____exports_findProblems_result_17.unknownKeys
    if path == "config" then
        ____exports.refusedConfigs[module] = errors
    end
    if errors[1] ~= nil then
        refuse(module, errors[1])
    end
    for ____, text in ipairs(unknownKeys) do
        if not (____exports.unknownKeysSeen[text] ~= nil) then
            warn(module, text)
        end
        ____exports.unknownKeysSeen[text] = module
    end
    return overlay(schema, base, given)
end
return ____exports
