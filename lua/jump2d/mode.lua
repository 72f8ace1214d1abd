-- Generated from src/jump2d/mode.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
--- The `defaults` of the modes that mini.jump2d has too, and of users' spotters.
____exports.CLASSIC = {label_order = "even", accents = false}
return ____exports
