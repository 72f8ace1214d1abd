-- Generated from src/jump2d/state.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
____exports.state = {}
return ____exports
