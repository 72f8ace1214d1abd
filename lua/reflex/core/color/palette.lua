-- Generated from src/reflex/core/color/palette.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____rgb = require("reflex.core.color.rgb")
local channels = ____rgb.channels
local distance = ____rgb.distance
function ____exports.fromChannels(red, green, blue)
    return math.floor(red + 0.5) * 65536 + math.floor(green + 0.5) * 256 + math.floor(blue + 0.5)
end
--- `amount` of `first`, and the rest of `second`.
function ____exports.blend(first, second, amount)
    local r1, g1, b1 = channels(first)
    local r2, g2, b2 = channels(second)
    return ____exports.fromChannels(r2 + (r1 - r2) * amount, g2 + (g1 - g2) * amount, b2 + (b1 - b2) * amount)
end
--- xterm's first sixteen colours. Terminals differ, so these are only read, never chosen.
local ANSI = {
    0,
    13434880,
    52480,
    13487360,
    238,
    13435085,
    52685,
    15066597,
    8355711,
    16711680,
    65280,
    16776960,
    6053119,
    16711935,
    65535,
    16777215
}
local function cubeLevel(step)
    return step == 0 and 0 or 55 + 40 * step
end
local function cubeStep(level)
    return level < 48 and 0 or math.max(
        1,
        math.floor((level - 35) / 40)
    )
end
--- The colour at an index of the 256-colour palette.
function ____exports.fromPalette(index)
    if index < 16 then
        return ANSI[index + 1]
    end
    if index >= 232 then
        return (8 + 10 * (index - 232)) * 65793
    end
    local cell = index - 16
    return ____exports.fromChannels(
        cubeLevel(math.floor(cell / 36)),
        cubeLevel(math.floor(cell / 6) % 6),
        cubeLevel(cell % 6)
    )
end
--- The index of the nearest colour in the 256-colour palette.
function ____exports.toPalette(color)
    local red, green, blue = channels(color)
    local cube = 16 + 36 * cubeStep(red) + 6 * cubeStep(green) + cubeStep(blue)
    local grey = 232 + math.min(
        23,
        math.max(
            0,
            math.floor(((red + green + blue) / 3 - 3) / 10)
        )
    )
    return distance(
        ____exports.fromPalette(grey),
        color
    ) < distance(
        ____exports.fromPalette(cube),
        color
    ) and grey or cube
end
return ____exports
