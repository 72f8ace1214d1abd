-- Generated from src/jump2d/modes/word_start.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local CLASSIC = require("jump2d.mode").CLASSIC
local wordEdges = require("jump2d.spotters.keywords").wordEdges
____exports.mode = {
    scan = function(line) return wordEdges(line, "start") end,
    defaults = CLASSIC
}
return ____exports
