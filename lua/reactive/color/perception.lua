-- Generated from src/reactive/color/perception.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____palette = require("reflex.core.color.palette")
local fromChannels = ____palette.fromChannels
local fromPalette = ____palette.fromPalette
local ____rgb = require("reflex.core.color.rgb")
local channels = ____rgb.channels
local chroma = ____rgb.chroma
local linear = ____rgb.linear
local luminance = ____rgb.luminance
--- WCAG's least contrast for body text.
____exports.READABLE = 4.5
--- WCAG's least contrast for large text.
local LEGIBLE = 3
function ____exports.contrast(first, second)
    local ratio = (luminance(first) + 0.05) / (luminance(second) + 0.05)
    return math.max(ratio, 1 / ratio)
end
--- In degrees: red is 0, green 120 and blue 240.
function ____exports.hue(color)
    local red, green, blue = channels(color)
    return math.deg(math.atan2(
        math.sqrt(3) * (green - blue),
        2 * red - green - blue
    )) % 360
end
function ____exports.hueGap(first, second)
    return 180 - math.abs(math.abs(first - second) - 180)
end
--- A colour of this hue whose channels run from `least` to `most`.
function ____exports.fromHue(degrees, least, most)
    local function level(peak)
        return least + (most - least) * math.min(
            1,
            math.max(
                0,
                2 - ____exports.hueGap(degrees, peak) / 60
            )
        )
    end
    return fromChannels(
        level(0),
        level(120),
        level(240)
    )
end
--- The same lightness, at another hue and chroma.
function ____exports.recolored(color, degrees, strength)
    local red, green, blue = channels(color)
    local middle = (math.max(red, green, blue) + math.min(red, green, blue)) / 2
    local least = math.max(
        0,
        math.min(255 - strength, middle - strength / 2)
    )
    return ____exports.fromHue(degrees, least, least + strength)
end
--- Unlike a blend with black or white, a shift keeps the chroma for as long as there is room.
local function shifted(color, by)
    local red, green, blue = channels(color)
    local function shift(channel)
        return math.max(
            0,
            math.min(255, channel + by)
        )
    end
    return fromChannels(
        shift(red),
        shift(green),
        shift(blue)
    )
end
--- `color`, made lighter or darker no more than it takes to have `least` contrast with `other`.
function ____exports.withContrast(color, other, least, lighter)
    local by = 0
    while math.abs(by) < 255 and ____exports.contrast(
        shifted(color, by),
        other
    ) < least do
        by = by + (lighter and 3 or -3)
    end
    return shifted(color, by)
end
--- `color`, made lighter or darker until any text has the same contrast with it as with `model`.
function ____exports.withLuminanceOf(color, model)
    local least, most = -255, 255
    while least < most do
        local middle = math.floor((least + most) / 2)
        if luminance(shifted(color, middle)) < luminance(model) then
            least = middle + 1
        else
            most = middle
        end
    end
    return shifted(color, least)
end
local function fromLinear(light)
    return 255 * (light <= 0.0031308 and 12.92 * light or 1.055 * light ^ (1 / 2.4) - 0.055)
end
--- The colours of one hue and one luminance, from grey at 0 to the strongest that there is at 1.
function ____exports.shadesOf(degrees, level)
    local pure = ____exports.fromHue(degrees, 40, 215)
    local red, green, blue = channels(pure)
    local steps = {
        linear(red) - luminance(pure),
        linear(green) - luminance(pure),
        linear(blue) - luminance(pure)
    }
    local room = math.huge
    for ____, step in ipairs(steps) do
        if step ~= 0 then
            room = math.min(room, (step > 0 and 1 - level or -level) / step)
        end
    end
    return function(strength)
        local function channel(index)
            return fromLinear(math.max(level + steps[index + 1] * room * strength, 0))
        end
        return fromChannels(
            channel(0),
            channel(1),
            channel(2)
        )
    end
end
--- The colour of the 256-colour palette that best shows `accent` behind `text`, and is not `taken`. The nearest to a
-- faint tint would be the same grey for every accent.
function ____exports.paletteTint(accent, text, background, taken)
    local least = math.min(
        ____exports.READABLE,
        ____exports.contrast(text, background)
    )
    local wanted = ____exports.hue(accent)
    local best, bestCost = 16, math.huge
    do
        local index = 16
        while index < 256 do
            do
                local __continue25
                repeat
                    local color = fromPalette(index)
                    if color == background or taken[index] ~= nil then
                        __continue25 = true
                        break
                    end
                    local offHue = chroma(color) == 0 and 90 or ____exports.hueGap(
                        ____exports.hue(color),
                        wanted
                    ) * 1.5
                    local cost = offHue + 30 * math.abs(____exports.contrast(color, background) - 1.5) + chroma(color) / 8
                    if cost >= bestCost then
                        __continue25 = true
                        break
                    end
                    local legibility = ____exports.contrast(color, text)
                    if legibility < least then
                        cost = cost + (legibility >= LEGIBLE and 10 * (least - legibility) or 10000 - 1000 * legibility)
                    end
                    if cost < bestCost then
                        best, bestCost = index, cost
                    end
                    __continue25 = true
                until true
                if not __continue25 then
                    break
                end
            end
            index = index + 1
        end
    end
    return best
end
return ____exports
