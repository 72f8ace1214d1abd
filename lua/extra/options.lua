-- Generated from src/extra/options.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____schema = require("reflex.core.config.schema")
local expectation = ____schema.expectation
local resolve = ____schema.resolve
local throwError = require("reflex.core.message.notify").throwError
local fullPath = require("reflex.core.text.paths").fullPath
function ____exports.readOptions(picker, schema, given)
    return resolve("extra", schema, given, picker)
end
--- For a picker without options, which still warns of any that it is given.
function ____exports.readNoOptions(picker, given)
    ____exports.readOptions(picker, {}, given)
end
function ____exports.throwMissingScope(picker, scopes)
    local scope = {type = "string", values = scopes}
    throwError(
        "extra",
        (("`" .. picker) .. ".scope` is needed: ") .. expectation(scope)
    )
end
function ____exports.wholeNumberFrom(least)
    local wanted = ("should be a whole number from " .. tostring(least)) .. " to 1000000000"
    return function(value)
        local ____temp_0
        if value % 1 == 0 and value >= least and value <= 1000000000 then
            ____temp_0 = nil
        else
            ____temp_0 = (wanted .. ", not ") .. tostring(value)
        end
        return ____temp_0
    end
end
function ____exports.checkNames(names)
    local function isName(name)
        return type(name) == "string" and (string.match(name, "^[^%c]+$")) ~= nil
    end
    local ____temp_1
    if #__TS__ObjectKeys(names) == #names and __TS__ArrayEvery(
        names,
        function(____, name) return isName(name) end
    ) then
        ____temp_1 = nil
    else
        ____temp_1 = "should be a list of names"
    end
    return ____temp_1
end
function ____exports.checkPath(path)
    return (path == "" or __TS__StringIncludes(path, "\0")) and "should be the path of a file or directory" or nil
end
function ____exports.checkDirectory(path)
    local ____exports_checkPath_result_3 = ____exports.checkPath(path)
    if ____exports_checkPath_result_3 == nil then
        local ____temp_2
        if vim.fn.isdirectory(fullPath(path)) == 1 then
            ____temp_2 = nil
        else
            ____temp_2 = "is not a directory: " .. path
        end
        ____exports_checkPath_result_3 = ____temp_2
    end
    return ____exports_checkPath_result_3
end
return ____exports
