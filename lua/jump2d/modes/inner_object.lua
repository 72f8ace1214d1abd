-- Generated from src/jump2d/modes/inner_object.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local objectMode = require("jump2d.modes.objects").objectMode
____exports.mode = objectMode("i")
return ____exports
