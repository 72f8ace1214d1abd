-- Generated from src/jump2d/labels/relabel.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____utf8 = require("reflex.text.utf8")
local characters = ____utf8.characters
local ____assign = require("jump2d.labels.assign")
local label = ____assign.label
local ____generate = require("jump2d.labels.generate")
local firstKey = ____generate.firstKey
local freeStems = ____generate.freeStems
local function identity(____bindingPattern0)
    local target
    local at
    local line
    line = ____bindingPattern0.line
    at = ____bindingPattern0.at
    target = ____bindingPattern0.target
    return ((((tostring(line.window) .. ":") .. tostring(line.number)) .. ":") .. tostring(line.offset + at)) .. (target and ((":" .. tostring(target.end_line or 0)) .. ":") .. tostring(target.end_column or 0) or "")
end
--- Gives each spot the label that it had, if that may stay. Returns the others.
local function keepLabels(spots, earlier, firstKeys)
    local allowed = {}
    for ____, key in ipairs(firstKeys) do
        allowed[key] = true
    end
    local kept = {}
    for ____, spot in ipairs(earlier) do
        if allowed[firstKey(spot.label)] ~= nil then
            kept[identity(spot)] = spot.label
        end
    end
    if next(kept) == nil then
        return spots
    end
    local isWhole = {}
    for ____, spot in ipairs(spots) do
        do
            local __continue10
            repeat
                local old = kept[identity(spot)] or ""
                local key = firstKey(old)
                spot.label = (isWhole[old] ~= nil or isWhole[key] == true) and "" or old
                if spot.label == "" then
                    __continue10 = true
                    break
                end
                isWhole[key] = false
                isWhole[old] = true
                __continue10 = true
            until true
            if not __continue10 then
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
            local __continue19
            repeat
                local key = firstKey(spot.label)
                if #free == 0 or users[key] == 1 then
                    __continue19 = true
                    break
                end
                users[key] = users[key] - 1
                spot.label = table.remove(free, 1)
                __continue19 = true
            until true
            if not __continue19 then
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
--- Labels spots that are in label order, with labels that begin with `firstKeys`.
function ____exports.relabel(spots, earlier, firstKeys, jump)
    if #firstKeys == 0 then
        return
    end
    local fresh = keepLabels(spots, earlier, firstKeys)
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
