-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
function ____exports.compare(a, b)
    return a.line == b.line and a.col - b.col or a.line - b.line
end
return ____exports
