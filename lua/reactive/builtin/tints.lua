-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____color = require("reactive.color")
local blend = ____color.blend
local distance = ____color.distance
local ____perception = require("reactive.builtin.perception")
local contrast = ____perception.contrast
local extremeBeyond = ____perception.extremeBeyond
local READABLE = ____perception.READABLE
local withContrast = ____perception.withContrast
if jit ~= nil then
    jit.off(true, true)
end
local LEAST_DISTANCE = 10
function ____exports.tint(accent, opacity, ____bindingPattern0, others)
    if others == nil then
        others = {}
    end
    local background
    local text
    text = ____bindingPattern0.text
    background = ____bindingPattern0.background
    local own = contrast(text, background)
    local least = own >= READABLE and READABLE or own * 0.9
    local ____end = extremeBeyond(background, text)
    local best, bestGap = background, -1
    do
        local step = 0
        while step <= 10 and bestGap < LEAST_DISTANCE do
            local color = withContrast(
                blend(
                    accent,
                    background,
                    math.min(1, opacity * (1 + step / 4))
                ),
                text,
                least,
                ____end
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
function ____exports.ink(accent, background, ____bindingPattern0)
    local text
    text = ____bindingPattern0.text
    return withContrast(
        accent,
        background,
        READABLE,
        extremeBeyond(text, background)
    )
end
return ____exports
