-- Generated from src/extra/picker/match/matcher.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____pattern = require("reflex.text.pattern")
local find = ____pattern.find
local NOWHERE = 2 ^ 30
--- Past the end of any text, if the chunk is not there.
function ____exports.positionOf(text, chunk, from)
    local position = (find(text, chunk, from, true))
    return position or NOWHERE
end
function ____exports.startScan(query, foldedText)
    return {query = query, text = foldedText, found = {}}
end
--- The position after the earliest match that starts at `from` or later, if that is no more than `limit`.
local function matchEnd(____bindingPattern0, from, limit)
    local found
    local text
    local query
    query = ____bindingPattern0.query
    text = ____bindingPattern0.text
    found = ____bindingPattern0.found
    local ____query_0 = query
    local chunks = ____query_0.chunks
    local next = from
    for index = 0, #chunks - 1 do
        local chunk = chunks[index + 1]
        local at = found[index + 1] or 0
        if at < next then
            at = ____exports.positionOf(text, chunk, next)
            found[index + 1] = at
        end
        next = at + #chunk
        if next > limit then
            break
        end
    end
    return next
end
--- The start and width of the narrowest match from `first` up to `limit`, exclusive. The width is 0 if there is none.
function ____exports.narrowestMatch(scan, first, limit)
    local ____scan_1 = scan
    local query = ____scan_1.query
    local found = ____scan_1.found
    local from = query.atEnd and limit - #query.unbroken or first
    if from < first then
        return 0, 0
    end
    local bestStart = 0
    local bestWidth = 0
    while bestWidth ~= #query.unbroken do
        local after = matchEnd(scan, from, limit)
        if after > limit then
            break
        end
        local start = found[1]
        if bestWidth == 0 or after - start < bestWidth then
            bestStart = start
            bestWidth = after - start
        end
        from = start + 1
    end
    return bestStart, query.atStart and bestStart ~= first and 0 or bestWidth
end
--- The bytes of `text` that the query matches, counted from 0 with the end exclusive.
function ____exports.matchedRanges(query, text)
    local folded = query.fold(text)
    local start, width = ____exports.narrowestMatch(
        ____exports.startScan(query, folded),
        1,
        #text + 1
    )
    if width == 0 then
        return {}
    end
    if width == #query.unbroken then
        return {{start - 1, start - 1 + width}}
    end
    local next = start
    return __TS__ArrayMap(
        query.chunks,
        function(____, chunk)
            next = ____exports.positionOf(folded, chunk, next) + #chunk
            return {next - 1 - #chunk, next - 1}
        end
    )
end
return ____exports
