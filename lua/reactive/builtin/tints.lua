-- Generated from src/reactive/builtin/tints.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local blend = require("reflex.core.color.palette").blend
local ____rgb = require("reflex.core.color.rgb")
local distance = ____rgb.distance
local isDarkColor = ____rgb.isDarkColor
local luminance = ____rgb.luminance
local ____perception = require("reactive.color.perception")
local contrast = ____perception.contrast
local hue = ____perception.hue
local READABLE = ____perception.READABLE
local recolored = ____perception.recolored
local withContrast = ____perception.withContrast
local withLuminanceOf = ____perception.withLuminanceOf
--- Nearer than this, two tints look alike.
local LEAST_DISTANCE = 14
--- The chroma of a vivid tint at full opacity.
local VIVID_CHROMA = 230
--- A plain blend of a pastel accent is mud, and takes its hue from the background. This keeps the accent's.
____exports.vividBlend = function(accent, background, opacity)
    local plain = blend(accent, background, opacity)
    return blend(
        recolored(
            plain,
            hue(accent),
            VIVID_CHROMA * opacity
        ),
        plain,
        0.65
    )
end
--- `opacity` of the accent over the background, or more where that is needed to tell it from `others`.
function ____exports.tintOf(mix, accent, opacity, ____bindingPattern0, others)
    local background
    local text
    text = ____bindingPattern0.text
    background = ____bindingPattern0.background
    local own = contrast(text, background)
    local least = own >= READABLE and READABLE or own * 0.9
    local isLight = luminance(background) > luminance(text)
    local best, bestGap = background, -1
    do
        local step = 0
        while step <= 10 and bestGap < LEAST_DISTANCE do
            local color = withContrast(
                mix(
                    accent,
                    background,
                    math.min(1, opacity * (1 + step / 4))
                ),
                text,
                least,
                isLight
            )
            local gap = math.huge
            for ____, other in ipairs(others) do
                gap = math.min(
                    gap,
                    distance(color, other)
                )
            end
            if gap > bestGap then
                best, bestGap = color, gap
            end
            step = step + 1
        end
    end
    return best
end
--- The scheme's selection, leaning toward the accent. Its lightness is kept, and so the contrast of all text on it.
function ____exports.selectionTint(accent, own, opacity)
    return withLuminanceOf(
        blend(
            accent,
            own,
            math.min(1, opacity)
        ),
        own
    )
end
--- The accent as the colour of text on `background`.
function ____exports.foreground(accent, background)
    return withContrast(
        accent,
        background,
        READABLE,
        isDarkColor(background)
    )
end
return ____exports
