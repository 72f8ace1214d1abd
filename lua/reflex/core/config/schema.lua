-- Generated from src/reflex/core/config/schema.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local typesOf, fits, problemsOf, SECTION
local ____notify = require("reflex.core.message.notify")
local showWarning = ____notify.showWarning
local throwError = ____notify.throwError
local ____readers = require("reflex.core.config.readers")
local expected = ____readers.expected
local readFields = ____readers.readFields
local reject = ____readers.reject
function typesOf(option)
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
function fits(option, value)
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
function problemsOf(entry, given, path)
    local problems = {errors = {}, warnings = {}}
    local verdicts = {
        invalid = function(at, text)
            local ____problems_errors_4 = problems.errors
            local ____temp_5 = #____problems_errors_4 + 1
            ____problems_errors_4[____temp_5] = (("`" .. at) .. "` ") .. text
            return ____temp_5
        end,
        unknown = function(at, suggestion)
            local ____problems_warnings_6 = problems.warnings
            local ____temp_7 = #____problems_warnings_6 + 1
            ____problems_warnings_6[____temp_7] = (("unknown option `" .. at) .. "`") .. (suggestion == nil and "" or ("; did you mean `" .. suggestion) .. "`?")
            return ____temp_7
        end
    }
    local read
    read = function(own, value, place)
        local option = own.fields ~= nil and SECTION or own
        if not fits(option, value) then
            expected(____exports.expectation(option))(value, place)
        elseif own.fields ~= nil then
            readFields(value, place, own.fields, read)
        elseif own.shape then
            readFields(value, place, own.shape, read)
        else
            local ____opt_8 = option.check
            local wrong = ____opt_8 and ____opt_8(value)
            local ____temp_12
            if wrong == nil then
                local ____opt_10 = option.warn
                ____temp_12 = ____opt_10 and ____opt_10(value)
            else
                ____temp_12 = nil
            end
            local odd = ____temp_12
            if wrong ~= nil then
                reject(place, wrong)
            end
            if odd ~= nil then
                local ____problems_warnings_13 = problems.warnings
                ____problems_warnings_13[#____problems_warnings_13 + 1] = (("`" .. place.path) .. "` ") .. odd
            end
        end
    end
    read(entry, given, {path = path, verdicts = verdicts})
    table.sort(problems.errors)
    table.sort(problems.warnings)
    return problems
end
SECTION = {type = "table"}
--- What is wrong with `given`, which messages call `path`.
function ____exports.findProblems(schema, given, path)
    local ____problemsOf_3 = problemsOf
    local ____temp_2 = {fields = schema}
    local ____given_1 = given
    if ____given_1 == nil then
        ____given_1 = {}
    end
    return ____problemsOf_3(____temp_2, ____given_1, path)
end
--- Throws if an argument of a public function is wrong, or left out.
function ____exports.expectArgument(module, name, value, option)
    local wrong = unpack(
        problemsOf(option, value, name).errors,
        1,
        1
    )
    if wrong ~= nil then
        throwError(module, wrong)
    end
end
--- As `expectArgument`, for one that may be left out.
function ____exports.checkArgument(module, name, value, option)
    if value ~= nil then
        ____exports.expectArgument(module, name, value, option)
    end
end
local function copyOf(value)
    local ____temp_14
    if type(value) == "table" then
        ____temp_14 = vim.deepcopy(value)
    else
        ____temp_14 = value
    end
    return ____temp_14
end
local function overlay(fields, base, given)
    local result = {}
    for name, entry in pairs(fields) do
        if entry.fields ~= nil then
            result[name] = overlay(entry.fields, base and base[name], given and given[name])
        else
            local ____name_25 = name
            local ____temp_23 = given and given[name]
            if ____temp_23 == nil then
                ____temp_23 = base and base[name]
            end
            local ____temp_23_24 = ____temp_23
            if ____temp_23_24 == nil then
                ____temp_23_24 = copyOf(entry.default)
            end
            result[____name_25] = ____temp_23_24
        end
    end
    return result
end
function ____exports.withDefaults(schema, given)
    return overlay(schema, nil, given)
end
--- Every warning so far. Each is shown once, and the health check lists them.
____exports.warningsSeen = {}
function ____exports.warnOnce(module, text)
    if not (____exports.warningsSeen[text] ~= nil) then
        showWarning(module, text)
    end
    ____exports.warningsSeen[text] = module
end
--- A new config: `given` over `base` over the defaults. A wrong value throws, and an unknown key warns.
function ____exports.resolve(module, schema, given, path, base)
    local ____exports_findProblems_result_26 = ____exports.findProblems(schema, given, path)
    local errors = ____exports_findProblems_result_26.errors
    local warnings = ____exports_findProblems_result_26.warnings
    if errors[1] ~= nil then
        throwError(module, errors[1])
    end
    for ____, text in ipairs(warnings) do
        ____exports.warnOnce(module, text)
    end
    return overlay(schema, base, given)
end
return ____exports
