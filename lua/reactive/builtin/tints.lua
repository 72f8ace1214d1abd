-- Generated from src/reactive/builtin/tints.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local blend = require("reflex.core.color.palette").blend
local ____rgb = require("reflex.core.color.rgb")
local difference = ____rgb.difference
local distance = ____rgb.distance
local isDarkColor = ____rgb.isDarkColor
local luminance = ____rgb.luminance
local ____perception = require("reactive.color.perception")
local contrast = ____perception.contrast
local hue = ____perception.hue
local READABLE = ____perception.READABLE
local recolored = ____perception.recolored
local shadesOf = ____perception.shadesOf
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
--- `color`, moved away from the text if that does not read on it. A scheme below the standard is not made much worse.
local function readable(color, ____bindingPattern0)
    local background
    local text
    text = ____bindingPattern0.text
    background = ____bindingPattern0.background
    local own = contrast(text, background)
    return withContrast(
        color,
        text,
        own >= READABLE and READABLE or own * 0.9,
        luminance(background) > luminance(text)
    )
end
--- `opacity` of the accent over the background, or more where that is needed to tell it from `others`.
function ____exports.tintOf(mix, accent, opacity, normal, others)
    local best, bestGap = normal.background, -1
    do
        local step = 0
        while step <= 10 and bestGap < LEAST_DISTANCE do
            local color = readable(
                mix(
                    accent,
                    normal.background,
                    math.min(1, opacity * (1 + step / 4))
                ),
                normal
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
local TINT_CHROMA, CLEAR_DIFFERENCE = 5.5, 4.5
local KEPT_CONTRAST, AMPLE_CONTRAST = 0.905, 7
local LIGHTER_BY, TURNS = {
    1,
    1.04,
    0.96,
    1.09,
    0.92,
    1.2,
    0.83,
    1.4
}, {
    0,
    -12,
    12,
    -24,
    24
}
--- The weakest of these shades that is plainly coloured, as a strength.
local function tintStrength(shade)
    local least, most = 0, 1
    do
        local steps = 0
        while steps < 6 do
            local middle = (least + most) / 2
            if difference(
                shade(middle),
                shade(0)
            ) < TINT_CHROMA then
                least = middle
            else
                most = middle
            end
            steps = steps + 1
        end
    end
    return most
end
--- From 1 up, `color` is told from all `others` at a glance. Near black, Oklab sees more than a screen shows.
local function clarity(color, others)
    local least = math.huge
    for ____, other in ipairs(others) do
        least = math.min(
            least,
            difference(color, other) / CLEAR_DIFFERENCE,
            distance(color, other) / LEAST_DISTANCE
        )
    end
    return least
end
--- The scheme's cursor line in the hue of the accent. It is as light as before, so all text reads as well on it.
-- Lightness and hue give way only where it would look like one of `others`, and never at the cost of text or comments.
function ____exports.lineTint(accent, line, normal, comment, others)
    local function keeps(text, color)
        return contrast(text, color) >= math.min(
            AMPLE_CONTRAST,
            KEPT_CONTRAST * contrast(text, line)
        )
    end
    local mended = readable(line, normal)
    local start = keeps(comment, mended) and mended or line
    local leastContrast = math.min(
        READABLE,
        contrast(normal.text, start)
    )
    local function isLegible(color)
        return keeps(normal.text, color) and keeps(comment, color) and contrast(normal.text, color) >= leastContrast
    end
    local best, bestClarity = line, -1
    for ____, factor in ipairs(LIGHTER_BY) do
        local level = (luminance(start) + 0.05) * factor - 0.05
        for ____, turn in ipairs(level > 0 and level < 1 and TURNS or ({})) do
            local shade = shadesOf(
                (hue(accent) + turn) % 360,
                level
            )
            local least = tintStrength(shade)
            for ____, boost in ipairs({1, 1.3, 1.6}) do
                local color = shade(math.min(1, least * boost))
                local score = clarity(color, others)
                if score > bestClarity and isLegible(color) then
                    best, bestClarity = color, score
                end
                if bestClarity >= 1 then
                    return best
                end
            end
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
