-- Generated from src/reactive/winhighlight.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
____exports.GROUP_PREFIX = "ReactiveWindow"
--- `:highlight clear` fires no event, and shows only in that this group is no longer bold.
____exports.SENTINEL = ____exports.GROUP_PREFIX .. "0"
--- Changes nothing on screen, but has Neovim make a namespace for the window.
____exports.PLACEHOLDER = (____exports.GROUP_PREFIX .. ":") .. ____exports.SENTINEL
local OUR_ENTRY = (":" .. ____exports.GROUP_PREFIX) .. "%d+$"
--- A session that reactive.nvim saved points to groups that no longer exist.
local STALE_ENTRY = ":Reactive[^@]*@preset%."
function ____exports.withoutOurs(value)
    if (string.find(value, ":Reactive", nil, true) or 0) - 1 < 0 then
        return value
    end
    local kept = {}
    for entry in string.gmatch(value .. ",", "([^,]*),") do
        if ((string.match(entry, OUR_ENTRY)) or (string.match(entry, STALE_ENTRY))) == nil then
            kept[#kept + 1] = entry
        end
    end
    return table.concat(kept, ",")
end
--- The target of each group, by its name in lower case.
function ____exports.entriesOf(value)
    local targets = {}
    for group, target in string.gmatch(value, "([^,:]+):([^,]*)") do
        targets[string.lower(group)] = target
    end
    return targets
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
