-- Generated from src/jump2d/labels/relabel.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayJoin = ____lualib.__TS__ArrayJoin
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local currentKeymap = require("reflex.core.input.keymap").currentKeymap
local ____utf8 = require("reflex.core.text.utf8")
local characters = ____utf8.characters
local firstKey = ____utf8.firstCharacter
local label = require("jump2d.labels.assign").label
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
        return require("jump2d.labels.generate").freeStems(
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
--- For when every one of the user's labels could continue the query.
local RESERVE = "ABCDEFGHIJKLMNOPQRSTUVWXYZ1234567890;,!@#%&=+"
--- Any keys of `labels` after so many are taken to need Shift.
local EASY_KEYS = 26
--- Keys that soon might continue the query come last, so that few labels ever have to change.
local function steadiestFirst(keys, matches)
    local words = __TS__ArrayMap(
        matches,
        function(____, ____bindingPattern0)
            local after
            local line
            line = ____bindingPattern0.line
            after = ____bindingPattern0.after
            if after == nil then
                after = 1
            end
            return (string.match(
                string.sub(line.text, after, after + 16),
                "^%S*"
            ))
        end
    )
    local ahead = string.lower(__TS__ArrayJoin(words, ""))
    local ____array_2 = __TS__SparseArrayNew(unpack(__TS__ArrayFilter(
        keys,
        function(____, key) return not __TS__StringIncludes(ahead, key) end
    )))
    __TS__SparseArrayPush(
        ____array_2,
        unpack(__TS__ArrayFilter(
            keys,
            function(____, key) return __TS__StringIncludes(ahead, key) end
        ))
    )
    return {__TS__SparseArraySpread(____array_2)}
end
--- Labels with keys that cannot be more of the query. `spots` are in label order; `earlier` are the last query's.
function ____exports.labelUnambiguously(spots, earlier, query, jump)
    local ____jump_options_3 = jump.options
    local labels = ____jump_options_3.labels
    local view = ____jump_options_3.view
    local long_labels_from = ____jump_options_3.long_labels_from
    local keymap = currentKeymap()
    local function isFree(key)
        local typed = keymap(key)
        return not query.continues(key) and (typed == key or not query.continues(typed))
    end
    local length = vim.fn.strchars(query.text, 1)
    local mayBeLong = length >= long_labels_from
    local all = characters(labels)
    local keys = __TS__ArrayFilter(
        __TS__ArraySlice(all, 0, EASY_KEYS),
        function(____, key) return isFree(key) end
    )
    if #keys == 0 or #spots > #keys and (mayBeLong or length > 1) then
        keys = __TS__ArrayConcat(
            keys,
            __TS__ArrayFilter(
                __TS__ArraySlice(all, EASY_KEYS),
                function(____, key) return isFree(key) end
            )
        )
    elseif #query.matches < #keys then
        keys = steadiestFirst(keys, query.matches)
    end
    if #keys == 0 then
        keys = __TS__ArrayFilter(
            characters(view.uppercase and string.sub(RESERVE, 27) or RESERVE),
            function(____, key) return isFree(key) end
        )
    end
    ____exports.relabel(
        spots,
        earlier,
        keys,
        jump,
        mayBeLong
    )
end
return ____exports
