-- Generated from src/extra/textobjects/search.ts by `npm run build`. Do not edit.
local ____exports = {}
local compare = require("reflex.core.text.position").compare
function ____exports.isEmpty(range)
    return compare(range.start, range.stop) >= 0
end
local function covers(outer, inner)
    return compare(outer.start, inner.start) <= 0 and compare(outer.stop, inner.stop) >= 0
end
--- Whether `a` wins over `b`: by starting later (`direction` 1) or sooner (-1), and then by stopping sooner.
local function beats(a, b, direction)
    if not b then
        return true
    end
    local order = compare(a.start, b.start) * direction
    local ____temp_0
    if order == 0 then
        ____temp_0 = compare(a.stop, b.stop) < 0
    else
        ____temp_0 = order > 0
    end
    return ____temp_0
end
local function step(ranges, reference, isSelected)
    local covering
    local next
    for ____, range in ipairs(ranges) do
        do
            local __continue7
            repeat
                if isSelected and covers(reference, range) then
                    __continue7 = true
                    break
                end
                if covers(range, reference) then
                    if beats(range, covering, 1) then
                        covering = range
                    end
                elseif compare(range.start, reference.start) >= 0 and beats(range, next, -1) then
                    next = range
                end
                __continue7 = true
            until true
            if not __continue7 then
                break
            end
        end
    end
    return covering or next
end
--- `reference` is the selection, or else the character under the cursor. Each count searches from the last result.
function ____exports.choose(ranges, reference, isSelected, count)
    local chosen = step(ranges, reference, isSelected)
    do
        local done = 1
        while chosen and done < count do
            chosen = step(ranges, chosen, true)
            done = done + 1
        end
    end
    return chosen
end
return ____exports
