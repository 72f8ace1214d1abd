-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
function ____exports.compare(a, b)
    return a.line == b.line and a.col - b.col or a.line - b.line
end
function ____exports.isEmpty(span)
    return ____exports.compare(span.start, span.stop) >= 0
end
local function covers(outer, inner)
    return ____exports.compare(outer.start, inner.start) <= 0 and ____exports.compare(outer.stop, inner.stop) >= 0
end
local function beats(a, b, direction)
    if not b then
        return true
    end
    local order = ____exports.compare(a.start, b.start) * direction
    local ____temp_0
    if order == 0 then
        ____temp_0 = ____exports.compare(a.stop, b.stop) < 0
    else
        ____temp_0 = order > 0
    end
    return ____temp_0
end
local function step(spans, reference, isSelected)
    local covering
    local next
    for ____, span in ipairs(spans) do
        do
            local __continue8
            repeat
                if isSelected and covers(reference, span) then
                    __continue8 = true
                    break
                end
                if covers(span, reference) then
                    if beats(span, covering, 1) then
                        covering = span
                    end
                elseif ____exports.compare(span.start, reference.start) >= 0 and beats(span, next, -1) then
                    next = span
                end
                __continue8 = true
            until true
            if not __continue8 then
                break
            end
        end
    end
    return covering or next
end
function ____exports.choose(spans, reference, isSelected, count)
    local chosen = step(spans, reference, isSelected)
    do
        local done = 1
        while chosen and done < count do
            chosen = step(spans, chosen, true)
            done = done + 1
        end
    end
    return chosen
end
return ____exports
