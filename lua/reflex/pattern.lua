-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
____exports.find = string.find
function ____exports.contains(text, pattern)
    return (____exports.find(text, pattern)) ~= nil
end
return ____exports
