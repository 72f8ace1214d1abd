-- Generated from src/jump2d/modes/default.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____glyphs = require("reflex.core.text.glyphs")
local glyphEnd = ____glyphs.glyphEnd
local glyphStart = ____glyphs.glyphStart
local CLASSIC = require("jump2d.mode").CLASSIC
local defaultSpots = require("jump2d.spotters.default").defaultSpots
local glyphs = {glyphStart = glyphStart, glyphEnd = glyphEnd}
____exports.mode = {
    scan = function(line) return defaultSpots(line, glyphs) end,
    defaults = CLASSIC
}
return ____exports
