-- Generated from src/reflex/core/color/rgb.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
function ____exports.channels(color)
    return math.floor(color / 65536), math.floor(color / 256) % 256, color % 256
end
function ____exports.distance(first, second)
    local r1, g1, b1 = ____exports.channels(first)
    local r2, g2, b2 = ____exports.channels(second)
    return math.sqrt((r1 - r2) ^ 2 + (g1 - g2) ^ 2 + (b1 - b2) ^ 2)
end
--- From 0 for grey to 255 for a pure colour.
function ____exports.chroma(color)
    local red, green, blue = ____exports.channels(color)
    return math.max(red, green, blue) - math.min(red, green, blue)
end
--- The light that a channel gives, from 0 to 1.
function ____exports.linear(channel)
    local level = channel / 255
    return level <= 0.04045 and level / 12.92 or ((level + 0.055) / 1.055) ^ 2.4
end
function ____exports.luminance(color)
    local red, green, blue = ____exports.channels(color)
    return 0.2126 * ____exports.linear(red) + 0.7152 * ____exports.linear(green) + 0.0722 * ____exports.linear(blue)
end
--- Whether white reads better on it than black. Either way the contrast is at least 4.5.
function ____exports.isDarkColor(color)
    return ____exports.luminance(color) < 0.18
end
local function oklab(color)
    local r, g, b = ____exports.channels(color)
    local red, green, blue = ____exports.linear(r), ____exports.linear(g), ____exports.linear(b)
    local long = (0.4122214708 * red + 0.5363325363 * green + 0.0514459929 * blue) ^ (1 / 3)
    local medium = (0.2119034982 * red + 0.6806995451 * green + 0.1073969566 * blue) ^ (1 / 3)
    local short = (0.0883024619 * red + 0.2817188376 * green + 0.6299787005 * blue) ^ (1 / 3)
    return 0.2104542553 * long + 0.793617785 * medium - 0.0040720468 * short, 1.9779984951 * long - 2.428592205 * medium + 0.4505937099 * short, 0.0259040371 * long + 0.7827717662 * medium - 0.808675766 * short
end
--- How unlike two colours look: their distance in Oklab, where black is 100 from white.
function ____exports.difference(first, second)
    local l1, a1, b1 = oklab(first)
    local l2, a2, b2 = oklab(second)
    return 100 * math.sqrt((l1 - l2) ^ 2 + (a1 - a2) ^ 2 + (b1 - b2) ^ 2)
end
return ____exports
