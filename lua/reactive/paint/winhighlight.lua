-- Generated from src/reactive/paint/winhighlight.ts by `npm run build`. Do not edit.
local ____exports = {}
____exports.GROUP_PREFIX = "ReactiveWindow"
local OUR_ENTRY = (":" .. ____exports.GROUP_PREFIX) .. "%d+$"
function ____exports.withoutOurs(value)
    if (string.find(value, ____exports.GROUP_PREFIX, nil, true) or 0) - 1 < 0 then
        return value
    end
    local kept = {}
    for entry in string.gmatch(value .. ",", "([^,]*),") do
        if (string.match(entry, OUR_ENTRY)) == nil then
            kept[#kept + 1] = entry
        end
    end
    return table.concat(kept, ",")
end
--- `value` with `remaps` in place of our earlier entries.
function ____exports.withOurs(value, remaps, ignoresCase)
    local theirs = ____exports.withoutOurs(value)
    if #remaps == 0 then
        return theirs
    end
    local entries = theirs == "" and ({}) or ({(string.gsub(theirs, ",$", ""))})
    for ____, ____value in ipairs(remaps) do
        local group = ____value[1]
        local target = ____value[2]
        local respell = ignoresCase and theirs ~= "" and (string.find("," .. theirs, ("," .. group) .. ":", nil, true) or 0) - 1 >= 0
        entries[#entries + 1] = ((respell and string.lower(group) or group) .. ":") .. target
    end
    return table.concat(entries, ",")
end
return ____exports
