-- Generated from src/extra/backends/mini-pick.ts by `npm run build`. Do not edit.
local ____exports = {}
--- Present once mini.pick is set up.
function ____exports.miniPick()
    return _G.MiniPick
end
return ____exports
