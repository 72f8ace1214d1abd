-- Generated from src/reflex/core/config/nearest.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local function editDistance(a, b)
    local previous = {}
    do
        local j = 0
        while j <= #b do
            previous[j + 1] = j
            j = j + 1
        end
    end
    do
        local i = 1
        while i <= #a do
            local current = {i}
            do
                local j = 1
                while j <= #b do
                    local substitution = previous[j] + (string.byte(a, i) == string.byte(b, j) and 0 or 1)
                    current[j + 1] = math.min(substitution, previous[j + 1] + 1, current[j] + 1)
                    j = j + 1
                end
            end
            previous = current
            i = i + 1
        end
    end
    return previous[#b + 1]
end
--- The name that `typo` most resembles; the alphabetically first of equals.
function ____exports.nearest(typo, names)
    local best
    local bestDistance = math.huge
    for ____, name in ipairs(names) do
        local distance = editDistance(
            string.sub(typo, 1, 64),
            name
        )
        if best == nil or distance < bestDistance or distance == bestDistance and name < best then
            best = name
            bestDistance = distance
        end
    end
    return best
end
return ____exports
