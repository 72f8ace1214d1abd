-- Generated from src/jump2d/labels/generate.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local characters = require("reflex.core.text.utf8").characters
--- How many spots each first key gets: as even as possible, the first keys taking the remainder.
local function evenSplit(spotCount, keyCount)
    local base = math.floor(spotCount / keyCount)
    local remainder = spotCount % keyCount
    local sizes = {}
    do
        local i = 0
        while i < math.min(spotCount, keyCount) do
            sizes[#sizes + 1] = i < remainder and base + 1 or base
            i = i + 1
        end
    end
    return sizes
end
--- Keeps the longest label as short as it can be, then gives the first groups as few spots as that allows.
local function nearestSplit(spotCount, groupCount, keyCount)
    local most = 1
    while most * groupCount < spotCount do
        most = most * keyCount
    end
    local least = math.max(most / keyCount, 1)
    local sizes = {}
    local left = spotCount
    do
        local later = math.min(spotCount, groupCount) - 1
        while later >= 0 do
            local size = math.max(least, left - later * most)
            sizes[#sizes + 1] = size
            left = left - size
            later = later - 1
        end
    end
    return sizes
end
--- `count` labels that each begin with one of `stems` and go on with `keys`.
function ____exports.makeLabels(count, order, keys, stems)
    if stems == nil then
        stems = keys
    end
    local labels = {}
    local endings = {}
    endings[1] = {""}
    local sizes = order == "even" and evenSplit(count, #stems) or nearestSplit(count, #stems, #keys)
    local made = 0
    for index, size in ipairs(sizes) do
        local stem = stems[index]
        local rest = endings[size] or ____exports.makeLabels(size, order, keys)
        endings[size] = rest
        for ____, ending in ipairs(rest) do
            local ____made_0 = made
            made = ____made_0 + 1
            labels[____made_0 + 1] = stem .. ending
        end
    end
    return labels
end
--- The shortest beginnings that clash with none of `taken`: unused `firstKeys`, then unused later keys.
function ____exports.freeStems(taken, firstKeys, keys)
    local isWhole = {}
    for ____, label in ipairs(taken) do
        local stem = ""
        for ____, key in ipairs(characters(label)) do
            stem = stem .. key
            isWhole[stem] = stem == label
        end
    end
    do
        local level = firstKeys
        while #level > 0 do
            local free = __TS__ArrayFilter(
                level,
                function(____, stem) return not (isWhole[stem] ~= nil) end
            )
            if #free > 0 then
                return free
            end
            level = __TS__ArrayFlatMap(
                __TS__ArrayFilter(
                    level,
                    function(____, stem) return isWhole[stem] == false end
                ),
                function(____, stem) return __TS__ArrayMap(
                    keys,
                    function(____, key) return stem .. key end
                ) end
            )
        end
    end
    return {}
end
return ____exports
