-- Generated from src/jump2d/state.ts by `npm run build`. Do not edit.
local ____exports = {}
____exports.state = {}
return ____exports
