-- Generated from src/extra/textobjects/specs.ts by `npm run build`. Do not edit.
local ____exports = {}
local checkArgument = require("reflex.config.schema").checkArgument
--- All lines; `i` leaves out the blank ones at either end.
function ____exports.buffer()
    return function(kind) return require("extra.textobjects.finders").findBuffer(kind) end
end
--- The text of a diagnostic.
function ____exports.diagnostic(severity)
    checkArgument("extra", "severity", severity, {type = {"number", "string", "table"}})
    return function() return require("extra.textobjects.finders").findDiagnostics(severity) end
end
--- Lines indented more than the two around them; `a` includes those two.
function ____exports.indent()
    return function(kind, _key, search) return require("extra.textobjects.finders").findScopes(kind, search) end
end
--- The text of [count] lines; `i` starts after the indent.
function ____exports.line()
    return function(kind, _key, search) return require("extra.textobjects.finders").findLines(kind, search and search.n_times or 1) end
end
--- A run of digits; `a` includes a minus sign and a decimal part.
function ____exports.number()
    return function(kind, _key, search) return require("extra.textobjects.finders").findNumbers(kind, search or ({})) end
end
return ____exports
