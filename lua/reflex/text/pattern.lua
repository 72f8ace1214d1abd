-- Generated from src/reflex/text/pattern.ts by `npm run build`. Do not edit.
local ____exports = {}
--- `string.find` as it behaves: it may find nothing, and a position capture is a number.
____exports.find = string.find
function ____exports.contains(text, pattern)
    return (____exports.find(text, pattern)) ~= nil
end
return ____exports
