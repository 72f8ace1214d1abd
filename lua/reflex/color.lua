-- Generated from src/reflex/color.ts by `npm run build`. Do not edit.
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
local function linear(channel)
    local level = channel / 255
    return level <= 0.04045 and level / 12.92 or ((level + 0.055) / 1.055) ^ 2.4
end
function ____exports.luminance(color)
    local red, green, blue = ____exports.channels(color)
    return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue)
end
--- Whether white reads better on it than black. Either way the contrast is at least 4.5.
function ____exports.isDarkColor(color)
    return ____exports.luminance(color) < 0.18
end
return ____exports
