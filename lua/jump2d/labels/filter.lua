-- Generated from src/jump2d/labels/filter.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local __TS__ObjectAssign = require("reflex.lualib").__TS__ObjectAssign
local ____exports = {}
--- Returns nil if no label begins with the key.
function ____exports.filterByKey(spots, key)
    local left = {}
    local lead = string.byte(key)
    for ____, spot in ipairs(spots) do
        do
            local __continue3
            repeat
                if string.byte(spot.label) ~= lead then
                    __continue3 = true
                    break
                end
                if spot.label == key then
                    return {chosen = spot}
                end
                if string.sub(spot.label, 1, #key) == key then
                    left[#left + 1] = __TS__ObjectAssign(
                        {},
                        spot,
                        {label = string.sub(spot.label, #key + 1)}
                    )
                end
                __continue3 = true
            until true
            if not __continue3 then
                break
            end
        end
    end
    local ____temp_0
    if #left == 0 then
        ____temp_0 = nil
    else
        ____temp_0 = {left = left}
    end
    return ____temp_0
end
--- A key that begins no label is tried as what it stands for on the user's other layout.
function ____exports.filterByAnyMeaning(spots, key, layout)
    return ____exports.filterByKey(spots, key) or ____exports.filterByKey(
        spots,
        layout.langmap(key)
    ) or ____exports.filterByKey(
        spots,
        layout.keymap(key)
    )
end
return ____exports
