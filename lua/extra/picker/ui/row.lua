-- Generated from src/extra/picker/ui/row.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArraySort = ____lualib.__TS__ArraySort
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____utf8 = require("reflex.core.text.utf8")
local characterLength = ____utf8.characterLength
local characterStart = ____utf8.characterStart
local ELLIPSIS = "…"
local PATH_SHARE, NAME_SHARE = 0.4, 0.6
--- Past this, the rest of a text could never be scrolled to.
local MOST_BYTES = 2000
local function cells(text, from, to)
    return vim.api.nvim_strwidth(string.sub(text, from + 1, to))
end
local function widthOf(text, pieces)
    local width = 0
    for ____, ____value in ipairs(pieces) do
        local shows = ____value.shows
        width = width + (type(shows) == "string" and vim.api.nvim_strwidth(shows) or cells(text, shows[1], shows[2]))
    end
    return width
end
local function matchesIn(____bindingPattern0, ____bindingPattern1)
    local matches
    matches = ____bindingPattern0.matches
    local to
    local from
    from = ____bindingPattern1[1]
    to = ____bindingPattern1[2]
    return __TS__ArrayFilter(
        matches,
        function(____, match) return match[1] < to and match[2] > from end
    )
end
--- Where to start, so that the text up to `to` takes no more than `room`.
local function startFor(text, from, to, room)
    local start = to
    do
        local left = room
        while start > from do
            left = left - cells(
                text,
                characterStart(text, start) - 1,
                start
            )
            if left < 0 then
                break
            end
            start = characterStart(text, start) - 1
        end
    end
    return start
end
--- The range, less as much of its start as hides the matches. Its end is left for the window to cut.
local function scrolled(item, ____bindingPattern0, room)
    local to
    local from
    from = ____bindingPattern0[1]
    to = ____bindingPattern0[2]
    local first, last = to, from
    for ____, match in ipairs(matchesIn(item, {from, to})) do
        first, last = math.min(first, match[1]), math.max(last, match[2])
    end
    local function ____end(start)
        return to - start > MOST_BYTES and characterStart(item.text, start + MOST_BYTES) - 1 or to
    end
    if first <= from or cells(item.text, from, last) <= room then
        return {{shows = {
            from,
            ____end(from)
        }}}
    end
    local after = math.min(
        cells(
            item.text,
            last,
            math.min(to, last + room)
        ),
        math.floor(room / 3)
    )
    local start = math.min(
        first,
        startFor(item.text, from, last, room - after - 1)
    )
    return {
        {shows = ELLIPSIS, group = "ExtraPickerFolder"},
        {shows = {
            start,
            ____end(start)
        }}
    }
end
--- Leaves out folders until the rest fit: those that did not match first, and the outermost and the innermost last.
local function folders(item, ____bindingPattern0, room)
    local to
    local from
    from = ____bindingPattern0[1]
    to = ____bindingPattern0[2]
    local all = {}
    for start, stop in string.gmatch(
        string.sub(item.text, from + 1, to),
        "()[^/\\]*[/\\]()"
    ) do
        local range = {
            from + tonumber(start) - 1,
            from + tonumber(stop) - 1
        }
        local place = range[2] == to and 2000 or (#all == 0 and 1000 or #all)
        all[#all + 1] = {
            range = range,
            worth = place + (#matchesIn(item, range) > 0 and 3000 or 0),
            isKept = true
        }
    end
    local function pieces()
        return __TS__ArrayFlatMap(
            all,
            function(____, ____bindingPattern0, index)
                local isKept
                local range
                range = ____bindingPattern0.range
                isKept = ____bindingPattern0.isKept
                return (isKept or index == 0 or all[index].isKept) and ({{shows = isKept and range or ELLIPSIS .. "/", group = "ExtraPickerFolder"}}) or ({})
            end
        )
    end
    for ____, folder in ipairs(__TS__ArraySort(
        __TS__ArraySlice(all),
        function(____, a, b) return a.worth - b.worth end
    )) do
        if widthOf(
            item.text,
            pieces()
        ) <= room then
            return pieces()
        end
        folder.isKept = false
    end
    return widthOf(
        item.text,
        pieces()
    ) <= room and pieces() or ({})
end
--- Keeps both ends of a name: its start tells what it is about, and its end what it is.
local function shortName(text, ____bindingPattern0, room)
    local to
    local from
    from = ____bindingPattern0[1]
    to = ____bindingPattern0[2]
    if cells(text, from, to) <= room then
        return {{shows = {from, to}}}
    end
    local tail = startFor(
        text,
        from,
        to,
        math.floor(room / 2)
    )
    local head = from
    while cells(
        text,
        from,
        head + characterLength(text, head + 1)
    ) < room - cells(text, tail, to) do
        head = head + characterLength(text, head + 1)
    end
    return {{shows = {from, head}}, {shows = ELLIPSIS, group = "ExtraPickerFolder"}, {shows = {tail, to}}}
end
--- The line or the message, without its indent.
local function textRange(____bindingPattern0)
    local textFrom
    local pathTo
    local text
    text = ____bindingPattern0.text
    pathTo = ____bindingPattern0.parts.pathTo
    textFrom = ____bindingPattern0.parts.textFrom
    if textFrom == nil then
        return {pathTo or 0, #text}
    end
    return {
        tonumber((string.match(text, "^ *()", textFrom + 1))) - 1,
        #text
    }
end
local function placeOf(____bindingPattern0)
    local lnum
    lnum = ____bindingPattern0.parts.lnum
    return lnum == nil and ({}) or ({
        {shows = ":", group = "ExtraPickerFolder"},
        {
            shows = tostring(lnum) .. " ",
            group = "ExtraPickerPlace"
        }
    })
end
--- `beside` is the width of the widest place and text in the list, so that a file reads the same on each of its rows.
local function piecesOf(item, width, beside)
    local ____item_0 = item
    local text = ____item_0.text
    local parts = ____item_0.parts
    local ____parts_1 = parts
    local pathFrom = ____parts_1.pathFrom
    if pathFrom == nil then
        pathFrom = 0
    end
    local pathTo = ____parts_1.pathTo
    if pathTo == nil then
        pathTo = pathFrom
    end
    local note = ____parts_1.note
    local body = textRange(item)
    local nameFrom = pathFrom + #((string.match(
        string.sub(text, pathFrom + 1, pathTo),
        "^.*[/\\]"
    )) or "")
    local room = width - cells(text, 0, pathFrom) - (note == nil and 0 or #note + 1)
    local pathRoom = math.max(
        math.floor(room * PATH_SHARE),
        room - beside
    )
    local name = shortName(
        text,
        {nameFrom, pathTo},
        math.max(
            pathRoom,
            math.floor(room * NAME_SHARE)
        )
    )
    local ____array_2 = __TS__SparseArrayNew(
        {shows = {0, pathFrom}},
        unpack(folders(
            item,
            {pathFrom, nameFrom},
            pathRoom - widthOf(text, name)
        ))
    )
    __TS__SparseArrayPush(
        ____array_2,
        unpack(name)
    )
    __TS__SparseArrayPush(
        ____array_2,
        unpack(placeOf(item))
    )
    local start = {__TS__SparseArraySpread(____array_2)}
    local ____array_3 = __TS__SparseArrayNew(unpack(start))
    __TS__SparseArrayPush(
        ____array_3,
        unpack(scrolled(
            item,
            body,
            width - widthOf(text, start)
        ))
    )
    return {__TS__SparseArraySpread(____array_3)}
end
local function assemble(____bindingPattern0, pieces)
    local spans
    local text
    text = ____bindingPattern0.text
    spans = ____bindingPattern0.spans
    local row = {
        text = "",
        spans = __TS__ArrayFilter(
            spans,
            function(____, ____bindingPattern0)
                local to
                local from
                from = ____bindingPattern0.from
                to = ____bindingPattern0.to
                return from == nil and to == nil
            end
        )
    }
    for ____, ____value in ipairs(pieces) do
        local shows = ____value.shows
        local group = ____value.group
        do
            local __continue34
            repeat
                local at = #row.text
                row.text = row.text .. (type(shows) == "string" and shows or string.sub(text, shows[1] + 1, shows[2]))
                if group ~= nil then
                    local ____row_spans_4 = row.spans
                    ____row_spans_4[#____row_spans_4 + 1] = {group = group, from = at, to = #row.text}
                end
                if type(shows) == "string" then
                    __continue34 = true
                    break
                end
                for ____, span in ipairs(spans) do
                    local from, to = math.max(span.from or math.huge, shows[1]), math.min(span.to or math.huge, shows[2])
                    if from < to then
                        local ____row_spans_5 = row.spans
                        ____row_spans_5[#____row_spans_5 + 1] = {group = span.group, from = at + from - shows[1], to = at + to - shows[1]}
                    end
                end
                __continue34 = true
            until true
            if not __continue34 then
                break
            end
        end
    end
    return row
end
--- The texts must have no tab or line break.
function ____exports.layOut(items, width)
    local beside = 0
    for ____, item in ipairs(items) do
        local from, to = unpack(
            textRange(item),
            1,
            2
        )
        beside = math.max(
            beside,
            widthOf(
                item.text,
                placeOf(item)
            ) + cells(
                item.text,
                from,
                math.min(to, from + 4 * width)
            )
        )
    end
    return __TS__ArrayMap(
        items,
        function(____, item) return assemble(
            item,
            piecesOf(item, width, beside)
        ) end
    )
end
return ____exports
