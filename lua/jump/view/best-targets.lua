-- Generated from src/jump/view/best-targets.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
--- One hint a word: its character with the fewest presses, and the nearest of equals.
function ____exports.bestTargets(cells, count)
    local hints = {}
    local stops = {}
    local best
    for ____, ____value in ipairs(cells) do
        local line = ____value.line
        local col = ____value.col
        local targets = ____value.targets
        local isKeyword = ____value.isKeyword
        if best and (not isKeyword or line ~= best.line) then
            hints[#hints + 1] = best
            best = nil
        end
        for ____, target in ipairs(targets) do
            stops[target] = (stops[target] or 0) + 1
        end
        local presses = (stops[targets[1]] or 0) - count + 1
        if isKeyword and presses >= 1 and presses < (best and best.presses or math.huge) then
            best = {line = line, col = col, presses = presses}
        end
    end
    if best then
        hints[#hints + 1] = best
    end
    return hints
end
return ____exports
