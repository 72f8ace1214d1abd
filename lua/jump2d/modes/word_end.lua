-- Generated from src/jump2d/modes/word_end.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local wordEdges = require("jump2d.spotters.keywords").wordEdges
____exports.mode = {scan = function(line) return wordEdges(line, "end") end}
return ____exports
