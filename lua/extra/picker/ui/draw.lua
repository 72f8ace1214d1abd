-- Generated from src/extra/picker/ui/draw.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____fit = require("reflex.core.message.fit")
local keepBothEnds = ____fit.keepBothEnds
local keepEnd = ____fit.keepEnd
local shortPath = require("reflex.core.text.paths").shortPath
local characters = require("reflex.core.text.utf8").characters
local findIconSource = require("extra.picker.icons").findIconSource
local ____item = require("extra.picker.item")
local oneLine = ____item.oneLine
local pathOfPlace = ____item.pathOfPlace
local placeOf = ____item.placeOf
local spansOf = ____item.spansOf
local textOf = ____item.textOf
local titleOf = ____item.titleOf
local ____catalogue = require("extra.picker.match.catalogue")
local isRanked = ____catalogue.isRanked
local itemsAt = ____catalogue.itemsAt
local matchCount = ____catalogue.matchCount
local matchIndexes = ____catalogue.matchIndexes
local matchedRanges = require("extra.picker.match.score").matchedRanges
local describeKeys = require("extra.picker.ui.keys").describeKeys
local ____paint = require("extra.picker.ui.paint")
local borderGroup = ____paint.borderGroup
local clearSpans = ____paint.clearSpans
local matchGroup = ____paint.matchGroup
local orNormal = ____paint.orNormal
local paintIcon = ____paint.paintIcon
local paintLabels = ____paint.paintLabels
local paintNote = ____paint.paintNote
local paintSpans = ____paint.paintSpans
local layOut = require("extra.picker.ui.row").layOut
local ____state = require("extra.picker.ui.state")
local currentItem = ____state.currentItem
local isBusy = ____state.isBusy
local queryText = ____state.queryText
local scrollToCurrent = ____state.scrollToCurrent
local ____windows = require("extra.picker.ui.windows")
local hasRoomBeside = ____windows.hasRoomBeside
local renew = ____windows.renew
local setSide = ____windows.setSide
local showBusy = ____windows.showBusy
--- An item's text is matched whole, but only this far to show where.
local MOST_MARKED_BYTES = 10000
local function write(window, lines)
    local buffer = vim.api.nvim_win_get_buf(window)
    clearSpans(buffer)
    local texts = __TS__ArrayMap(
        lines,
        function(____, ____bindingPattern0)
            local icon
            local text
            text = ____bindingPattern0.text
            icon = ____bindingPattern0.icon
            return (icon and icon.text or "") .. oneLine(text)
        end
    )
    vim.api.nvim_buf_set_lines(
        buffer,
        0,
        -1,
        false,
        texts
    )
    for number, ____temp_2 in ipairs(lines) do
        local note
        local icon
        local spans
        spans = ____temp_2.spans
        icon = ____temp_2.icon
        note = ____temp_2.note
        local text = texts[number]
        paintSpans(
            buffer,
            number - 1,
            text,
            spans,
            icon and #icon.text or 0
        )
        if icon then
            paintIcon(buffer, number - 1, text, icon)
        end
        paintNote(buffer, number - 1, note)
    end
end
local function promptLine(____bindingPattern0, width)
    local options
    local prompt
    prompt = ____bindingPattern0.prompt
    options = ____bindingPattern0.options
    local ____temp_3 = options.window or ({})
    local prefix = ____temp_3.prompt_prefix
    if prefix == nil then
        prefix = "> "
    end
    local caret = ____temp_3.prompt_caret
    if caret == nil then
        caret = "▏"
    end
    local text = keepEnd((prefix .. prompt.before) .. caret, width) .. prompt.after
    return {
        text = text,
        spans = {{
            group = orNormal("MiniPickPrompt"),
            from = 0
        }}
    }
end
--- A rule of this width, with a text at each end.
local function addRule(line, left, right, width, group)
    local room = width - vim.api.nvim_strwidth(right)
    local name = room < 8 and "" or (" " .. keepBothEnds(
        oneLine(left),
        room - 3
    )) .. " "
    local rule = string.rep(
        "─",
        (room - vim.api.nvim_strwidth(name)) / vim.api.nvim_strwidth("─")
    )
    local from = #line.text + #name
    local ____line_spans_4 = line.spans
    ____line_spans_4[#____line_spans_4 + 1] = {group = group, from = from, to = from + #rule}
    line.text = line.text .. (name .. rule) .. right
end
local function previewTitle(state, width)
    local item = currentItem(state)
    local ____temp_5
    if item == nil then
        ____temp_5 = nil
    else
        ____temp_5 = placeOf(state.source, item)
    end
    local place = ____temp_5
    local path = place and shortPath(
        pathOfPlace(place),
        state.source.cwd or vim.fn.getcwd()
    ) or ""
    if path == "" then
        return "Preview"
    end
    return vim.api.nvim_strwidth(path) <= width and path or "…" .. keepEnd(path, width - 1)
end
local function statusLine(state, ____bindingPattern0)
    local side
    local body
    local frame
    frame = ____bindingPattern0.frame
    body = ____bindingPattern0.body
    side = ____bindingPattern0.side
    local ____state_6 = state
    local source = ____state_6.source
    local catalogue = ____state_6.catalogue
    local ____state_markCount_10 = state.markCount
    local ____vim_tbl_count_9 = vim.tbl_count
    local ____opt_7 = state.dropped
    local markCount = ____state_markCount_10 + ____vim_tbl_count_9(____opt_7 and ____opt_7.marked or ({}))
    local notes = (markCount > 0 and (" (" .. tostring(markCount)) .. " marked)" or "") .. (state.typo == "forgiven" and " (typo forgiven)" or "")
    local count = (((((" " .. (isBusy(state) and "… " or "")) .. tostring(matchCount(catalogue))) .. "/") .. tostring(catalogue.size)) .. notes) .. " "
    local group = borderGroup(isBusy(state))
    local line = {text = "", spans = {{group = "MiniPickBorderText", from = 0}}}
    local width = vim.api.nvim_win_get_width(body)
    addRule(
        line,
        state.view == "preview" and previewTitle(state, width - #count - 3) or titleOf(source),
        count,
        width,
        group
    )
    if side == nil then
        return line
    end
    local corner, rest = vim.api.nvim_strwidth("┬") == 1 and "┬" or "+", vim.api.nvim_win_get_width(frame) - width - 1
    local ____line_spans_11 = line.spans
    ____line_spans_11[#____line_spans_11 + 1] = {group = group, from = #line.text, to = #line.text + #corner}
    line.text = line.text .. corner
    addRule(
        line,
        previewTitle(state, rest - 3),
        "",
        rest,
        group
    )
    return line
end
local function rowSpans(state, rank, index)
    local spans = {}
    if state.marked[index] ~= nil then
        spans[#spans + 1] = {group = "MiniPickMatchMarked"}
    end
    if rank == state.current then
        spans[#spans + 1] = {group = "MiniPickMatchCurrent"}
    end
    return spans
end
local function rowItem(____bindingPattern0, item, matchColor)
    local catalogue
    local source
    source = ____bindingPattern0.source
    catalogue = ____bindingPattern0.catalogue
    local text = (string.gsub(
        textOf(item),
        "[%z\t\r\n]",
        " "
    ))
    local ____opt_12 = source.labelLength
    local label = ____opt_12 and ____opt_12(text) or 0
    local ____opt_14 = source.parts
    local parts = ____opt_14 and ____opt_14(item) or ({})
    local spans = __TS__ArraySlice(spansOf(source, item, parts))
    local searched = string.sub(
        textOf(item),
        label + 1,
        label + MOST_MARKED_BYTES
    )
    for ____, ____value in ipairs(matchedRanges(catalogue.query, searched)) do
        local from = ____value[1]
        local to = ____value[2]
        spans[#spans + 1] = {group = "MiniPickMatchRanges", from = label + from, to = label + to}
    end
    local matches = {}
    for ____, span in ipairs(spans) do
        do
            local __continue18
            repeat
                if span.group ~= "MiniPickMatchRanges" or span.from == nil then
                    __continue18 = true
                    break
                end
                matches[#matches + 1] = {span.from, span.to}
                span.group = matchColor
                __continue18 = true
            until true
            if not __continue18 then
                break
            end
        end
    end
    return {text = text, parts = parts, spans = spans, matches = matches}
end
local function itemLines(state, indexes, width, iconOf)
    local items, matchColor = itemsAt(state.catalogue, indexes), matchGroup()
    local rowItems = __TS__ArrayMap(
        items,
        function(____, item) return rowItem(state, item, matchColor) end
    )
    return __TS__ArrayMap(
        layOut(rowItems, width - (iconOf and 3 or 1)),
        function(____, ____bindingPattern0, row)
            local spans
            local text
            text = ____bindingPattern0.text
            spans = ____bindingPattern0.spans
            local ____text_19 = text
            local ____array_16 = __TS__SparseArrayNew(unpack(spans))
            __TS__SparseArrayPush(
                ____array_16,
                unpack(rowSpans(state, state.top + row, indexes[row + 1]))
            )
            return {
                text = ____text_19,
                spans = {__TS__SparseArraySpread(____array_16)},
                icon = iconOf and iconOf(placeOf(state.source, items[row + 1])),
                note = rowItems[row + 1].parts.note
            }
        end
    )
end
local function drawList(state, window, iconOf)
    local ____state_20 = state
    local catalogue = ____state_20.catalogue
    local problem = ____state_20.problem
    if problem ~= nil then
        write(window, {{text = problem, spans = {{group = "MiniPickBorderBusy", from = 0}}}})
        return
    end
    local height = vim.api.nvim_win_get_height(window)
    local top = scrollToCurrent(state, height)
    local indexes = matchIndexes(catalogue, top, height)
    local ____opt_21 = state.options.source
    local show = ____opt_21 and ____opt_21.show
    local buffer = vim.api.nvim_win_get_buf(window)
    write(
        window,
        show and ({}) or itemLines(
            state,
            indexes,
            vim.api.nvim_win_get_width(window),
            iconOf
        )
    )
    if show then
        show(
            buffer,
            itemsAt(catalogue, indexes),
            characters(queryText(state))
        )
        for number, line in ipairs(vim.api.nvim_buf_get_lines(buffer, 0, #indexes, false)) do
            paintSpans(
                buffer,
                number - 1,
                line,
                rowSpans(state, top + number - 1, indexes[number])
            )
        end
    end
    if state.showsLabels then
        paintLabels(buffer, #indexes)
    end
end
--- Returns a function that brings all but the preview up to date.
function ____exports.painter(state, windows)
    local ____state_source_hasFileIcons_23
    if state.source.hasFileIcons then
        ____state_source_hasFileIcons_23 = findIconSource()
    else
        ____state_source_hasFileIcons_23 = nil
    end
    local iconOf = ____state_source_hasFileIcons_23
    local shownView = "list"
    return function()
        local ____state_24 = state
        local view = ____state_24.view
        setSide(
            windows,
            view == "list" and state.wantsSidePreview and hasRoomBeside(windows)
        )
        if view ~= shownView then
            renew(windows, "body")
        end
        shownView = view
        write(
            windows.frame,
            {
                promptLine(
                    state,
                    vim.api.nvim_win_get_width(windows.frame)
                ),
                statusLine(state, windows)
            }
        )
        showBusy(
            windows.frame,
            isBusy(state)
        )
        if view == "list" and isRanked(state.catalogue) then
            drawList(state, windows.body, iconOf)
        end
        if view == "info" then
            write(
                windows.body,
                __TS__ArrayMap(
                    describeKeys(state),
                    function(____, text) return {text = text, spans = {}} end
                )
            )
        end
    end
end
return ____exports
