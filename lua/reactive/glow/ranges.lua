-- Generated from src/reactive/glow/ranges.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local function isBefore(first, second)
    return first[1] < second[1] or first[1] == second[1] and first[2] < second[2]
end
--- The position that is so many rows and columns on, as `on_bytes` counts them.
function ____exports.advance(____bindingPattern0, rows, cols)
    local col
    local row
    row = ____bindingPattern0[1]
    col = ____bindingPattern0[2]
    return {row + rows, rows == 0 and col + cols or cols}
end
--- The ranges after the text from `start` to `oldEnd` has been replaced by new text, which is among them.
function ____exports.afterChange(ranges, start, oldEnd, newEnd)
    local function shifted(____bindingPattern0)
        local col
        local row
        row = ____bindingPattern0[1]
        col = ____bindingPattern0[2]
        return row == oldEnd[1] and ({newEnd[1], newEnd[2] + col - oldEnd[2]}) or ({row + newEnd[1] - oldEnd[1], col})
    end
    local result = {}
    for ____, ____value in ipairs(ranges) do
        local from = ____value.from
        local to = ____value.to
        if isBefore(from, start) then
            result[#result + 1] = {
                from = from,
                to = isBefore(to, start) and to or start
            }
        end
        if isBefore(oldEnd, to) then
            result[#result + 1] = {
                from = shifted(isBefore(from, oldEnd) and oldEnd or from),
                to = shifted(to)
            }
        end
    end
    if isBefore(start, newEnd) then
        result[#result + 1] = {from = start, to = newEnd}
    end
    return result
end
return ____exports
