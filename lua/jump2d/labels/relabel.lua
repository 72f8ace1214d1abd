-- Generated from src/jump2d/labels/relabel.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local characters = require("reflex.core.text.utf8").characters
local label = require("jump2d.labels.assign").label
local ____generate = require("jump2d.labels.generate")
local firstKey = ____generate.firstKey
local freeStems = ____generate.freeStems
--- Names a spot within its line.
local function nameOf(____bindingPattern0)
    local target
    local at
    local line
    line = ____bindingPattern0.line
    at = ____bindingPattern0.at
    target = ____bindingPattern0.target
    return target and (((tostring(line.offset + at) .. ":") .. tostring(target.end_line or 0)) .. ":") .. tostring(target.end_column or 0) or line.offset + at
end
local function lineName(____bindingPattern0)
    local line
    line = ____bindingPattern0.line
    return line.window * 2 ^ 32 + line.number
end
--- Gives each spot the label that it had, if that may stay. Returns the others.
local function keepLabels(spots, earlier, firstKeys, mayBeLong)
    local allowed = {}
    for ____, key in ipairs(firstKeys) do
        allowed[key] = true
    end
    local kept = {}
    for ____, spot in ipairs(earlier) do
        do
            local __continue7
            repeat
                if spot.label == "" or not (allowed[mayBeLong and firstKey(spot.label) or spot.label] ~= nil) then
                    __continue7 = true
                    break
                end
                if not (kept[lineName(spot)] ~= nil) then
                    kept[lineName(spot)] = {}
                end
                kept[lineName(spot)][nameOf(spot)] = spot.label
                __continue7 = true
            until true
            if not __continue7 then
                break
            end
        end
    end
    if next(kept) == nil then
        return spots
    end
    local isWhole = {}
    for ____, spot in ipairs(spots) do
        do
            local __continue12
            repeat
                local ____opt_0 = kept[lineName(spot)]
                local old = ____opt_0 and ____opt_0[nameOf(spot)] or ""
                local key = firstKey(old)
                spot.label = (isWhole[old] ~= nil or isWhole[key] == true) and "" or old
                if spot.label == "" then
                    __continue12 = true
                    break
                end
                isWhole[key] = false
                isWhole[old] = true
                __continue12 = true
            until true
            if not __continue12 then
                break
            end
        end
    end
    return __TS__ArrayFilter(
        spots,
        function(____, spot) return spot.label == "" end
    )
end
--- A key that no label begins with goes to the first spot with a long label, and one that a single label has is enough.
local function shorten(spots, firstKeys)
    local users = {}
    for ____, spot in ipairs(spots) do
        users[firstKey(spot.label)] = (users[firstKey(spot.label)] or 0) + 1
    end
    local free = __TS__ArrayFilter(
        firstKeys,
        function(____, key) return not (users[key] ~= nil) end
    )
    local long = __TS__ArrayFilter(
        spots,
        function(____, spot) return spot.label ~= firstKey(spot.label) end
    )
    for ____, spot in ipairs(long) do
        do
            local __continue21
            repeat
                local key = firstKey(spot.label)
                if #free == 0 or users[key] == 1 then
                    __continue21 = true
                    break
                end
                users[key] = users[key] - 1
                spot.label = table.remove(free, 1)
                __continue21 = true
            until true
            if not __continue21 then
                break
            end
        end
    end
    for ____, spot in ipairs(long) do
        if users[firstKey(spot.label)] == 1 then
            spot.label = firstKey(spot.label)
        end
    end
end
--- Labels spots that are in label order, with labels that begin with `firstKeys`. Those may be too few, unless `mayBeLong`.
function ____exports.relabel(spots, earlier, firstKeys, jump, mayBeLong)
    if mayBeLong == nil then
        mayBeLong = true
    end
    if #firstKeys == 0 then
        return
    end
    local fresh = keepLabels(spots, earlier, firstKeys, mayBeLong)
    if not mayBeLong then
        local taken = {}
        for ____, spot in ipairs(spots) do
            taken[spot.label] = true
        end
        for index, key in ipairs(__TS__ArrayFilter(
            firstKeys,
            function(____, each) return not (taken[each] ~= nil) end
        )) do
            if index <= #fresh then
                fresh[index].label = key
            end
        end
        return
    end
    if #fresh == #spots then
        label(spots, jump, firstKeys)
        return
    end
    local labelled = __TS__ArrayFilter(
        spots,
        function(____, spot) return spot.label ~= "" end
    )
    local function stemsLeft()
        return freeStems(
            __TS__ArrayMap(
                labelled,
                function(____, spot) return spot.label end
            ),
            firstKeys,
            characters(jump.options.labels)
        )
    end
    local stems = #fresh > 0 and stemsLeft() or firstKeys
    while #stems == 0 do
        fresh[#fresh + 1] = table.remove(labelled)
        stems = stemsLeft()
    end
    label(fresh, jump, stems)
    shorten(spots, firstKeys)
end
return ____exports
