-- Generated from src/reflex/text/position.ts by `npm run build`. Do not edit.
local ____exports = {}
--- Negative if `a` comes first, and zero for the same place.
function ____exports.compare(a, b)
    return a.line == b.line and a.col - b.col or a.line - b.line
end
return ____exports
