-- Generated from src/jump2d/spotters/whole-line.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local expectArgument = require("reflex.config.schema").expectArgument
local lineReader = require("jump2d.screen.line").lineReader
--- What one of our spotters does when a user's code calls it.
function ____exports.scanWhole(scan, lineNumber)
    expectArgument("jump2d", "line_num", lineNumber, {type = "number"})
    return scan(lineReader()(lineNumber))
end
return ____exports
