-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____notify = require("reflex.notify")
local throwError = ____notify.throwError
local showWarning = ____notify.showWarning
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
    if wrong ~= nil then
        return
    end
    if not (entry.fields ~= nil) then
        local ____opt_5 = entry.warn
        local odd = ____opt_5 and ____opt_5(value)
        if odd ~= nil then
            local ____problems_warnings_7 = problems.warnings
            ____problems_warnings_7[#____problems_warnings_7 + 1] = (("`" .. path) .. "` ") .. odd
        end
        return
    end
    for key, field in pairs(value) do
        local known = entry.fields[key]
        if known then
            inspect(known, field, (path .. ".") .. key, problems)
        else
            local ____problems_warnings_8 = problems.warnings
            ____problems_warnings_8[#____problems_warnings_8 + 1] = unknownKey(entry.fields, path, key)
        end
    end
end
function ____exports.findProblems(schema, given, path)
    local problems = {errors = {}, warnings = {}}
    if given ~= nil then
        inspect({fields = schema}, given, path, problems)
    end
    table.sort(problems.errors)
    table.sort(problems.warnings)
    return problems
end
local function overlay(fields, base, given)
    local result = {}
    for name, entry in pairs(fields) do
        if entry.fields ~= nil then
            result[name] = overlay(entry.fields, base and base[name], given and given[name])
        else
            local ____name_19 = name
            local ____temp_17 = given and given[name]
            if ____temp_17 == nil then
                ____temp_17 = base and base[name]
            end
            local ____temp_17_18 = ____temp_17
            if ____temp_17_18 == nil then
                ____temp_17_18 = vim.deepcopy(entry.default)
            end
            result[____name_19] = ____temp_17_18
        end
    end
    return result
end
function ____exports.defaults(schema)
    return overlay(schema, nil, nil)
end
____exports.warningsSeen = {}
____exports.refusedConfigs = {}
function ____exports.resolve(module, schema, given, path, base)
    local ____exports_findProblems_result_20 = ____exports.findProblems(schema, given, path)
    local errors = ____exports_findProblems_result_20.errors
    local warnings = ____exports_findProblems_result_20.warnings
    if errors[1] ~= nil then
        throwError(module, errors[1])
    end
    for ____, text in ipairs(warnings) do
        if not (____exports.warningsSeen[text] ~= nil) then
            showWarning(module, text)
        end
        ____exports.warningsSeen[text] = module
    end
    return overlay(schema, base, given)
end
function ____exports.resolveSetup(module, schema, given)
    ____exports.refusedConfigs[module] = ____exports.findProblems(schema, given, "config").errors
    return ____exports.resolve(module, schema, given, "config")
end
return ____exports
