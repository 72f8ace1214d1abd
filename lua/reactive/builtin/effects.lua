-- Generated from src/reactive/builtin/effects.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local lazyRule = require("reactive.builtin.modes").lazyRule
function ____exports.makeDim(dim)
    return {dim = dim}
end
--- The accents are those of `adaptive`, whether or not that is on.
function ____exports.makeGlow(glow, adaptive)
    return {
        glow = glow,
        fallback = lazyRule({hl = function() return require("reactive.builtin.adaptive-styles").glowStyles(adaptive) end})
    }
end
return ____exports
