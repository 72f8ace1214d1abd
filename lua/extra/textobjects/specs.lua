-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____notify = require("reflex.notify")
local throwError = ____notify.throwError
local ____schema = require("reflex.schema")
local describeValue = ____schema.describeValue
local function finders()
    return require("extra.textobjects.finders")
end
function ____exports.buffer()
    return function(kind) return finders().findBuffer(kind) end
end
function ____exports.diagnostic(severity)
    local given = type(severity)
    if given ~= "nil" and given ~= "number" and given ~= "string" and given ~= "table" then
        throwError(
            "extra",
            "`severity` should be number or string or table, not " .. describeValue(severity)
        )
    end
    return function() return finders().findDiagnostics(severity) end
end
function ____exports.indent()
    return function(kind, _key, search) return finders().findScopes(kind, search) end
end
function ____exports.line()
    return function(kind, _key, search) return finders().findLines(kind, search and search.n_times or 1) end
end
function ____exports.number()
    return function(kind, _key, search) return finders().findNumbers(kind, search or ({})) end
end
return ____exports
