-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
function ____exports.miniPick()
    return _G.MiniPick
end
return ____exports
