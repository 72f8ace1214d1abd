-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
____exports.CLASSIC = {label_order = "even", accents = false}
return ____exports
