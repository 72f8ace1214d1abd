-- Generated from src/reactive/builtin/accents.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local chroma = require("reflex.core.color.rgb").chroma
local ____perception = require("reactive.color.perception")
local fromHue = ____perception.fromHue
local hue = ____perception.hue
local hueGap = ____perception.hueGap
--- The hue that people expect of each accent, and how far from it a scheme's colour may be. A selection is
-- large, and takes any of the scheme's colours rather than a foreign one.
local WANTED = {
    {"delete", 355, 25},
    {"insert", 125, 50},
    {"yank", 48, 20},
    {"replace", 315, 35},
    {"change", 215, 35},
    {"command", 268, 30},
    {"format", 180, 30},
    {"visual", 268, 180},
    {"select", 182, 180}
}
--- These colour the same line, so they must never be taken for each other. The first matter most.
____exports.DISTINCT = {
    "delete",
    "insert",
    "yank",
    "change",
    "replace",
    "command",
    "format"
}
local LEAST_CHROMA = 36
local LEAST_HUE_GAP = 24
--- Fills in what `given` lacks. Each accent is the one `suggested`, or else the best of `candidates`, the earlier
-- winning a tie. Where the scheme has nothing of the right hue, a colour is made.
function ____exports.chooseAccents(given, suggested, candidates, isDark)
    local accents = {}
    local used = {}
    for name, color in pairs(given) do
        accents[name] = color
    end
    local function clashes(color)
        for ____, name in ipairs(____exports.DISTINCT) do
            local other = accents[name]
            if other ~= nil and hueGap(
                hue(other),
                hue(color)
            ) < LEAST_HUE_GAP then
                return true
            end
        end
        return false
    end
    for rank, ____temp_0 in ipairs(WANTED) do
        local tolerance
        local wanted
        local name
        name = ____temp_0[1]
        wanted = ____temp_0[2]
        tolerance = ____temp_0[3]
        do
            local __continue8
            repeat
                if accents[name] ~= nil then
                    __continue8 = true
                    break
                end
                local function fits(color)
                    return chroma(color) >= LEAST_CHROMA and (rank > #____exports.DISTINCT or not clashes(color))
                end
                local best = suggested[name]
                if best == nil or not fits(best) then
                    best = nil
                    local bestCost = math.huge
                    for position, color in ipairs(candidates) do
                        local gap = hueGap(
                            hue(color),
                            wanted
                        )
                        local cost = gap + position + (used[color] ~= nil and 30 or 0)
                        if gap <= tolerance and cost < bestCost and fits(color) then
                            best, bestCost = color, cost
                        end
                    end
                end
                do
                    local turn = 0
                    while best == nil do
                        local degrees = (wanted + (turn % 2 == 0 and -5 or 5) * turn) % 360
                        local made = isDark and fromHue(degrees, 115, 230) or fromHue(degrees, 25, 165)
                        if fits(made) then
                            best = made
                        end
                        turn = turn + 1
                    end
                end
                accents[name] = best
                used[best] = true
                __continue8 = true
            until true
            if not __continue8 then
                break
            end
        end
    end
    return accents
end
return ____exports
