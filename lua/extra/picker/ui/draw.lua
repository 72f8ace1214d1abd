-- Generated from src/extra/picker/ui/draw.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local keepEnd = require("reflex.core.message.fit").keepEnd
local characters = require("reflex.core.text.utf8").characters
local findIconSource = require("extra.picker.icons").findIconSource
local ____item = require("extra.picker.item")
local oneLine = ____item.oneLine
local placeOf = ____item.placeOf
local textOf = ____item.textOf
local ____catalogue = require("extra.picker.match.catalogue")
local isRanked = ____catalogue.isRanked
local itemAt = ____catalogue.itemAt
local itemsAt = ____catalogue.itemsAt
local matchCount = ____catalogue.matchCount
local matchIndexes = ____catalogue.matchIndexes
local searchedTextAt = ____catalogue.searchedTextAt
local matchedRanges = require("extra.picker.match.score").matchedRanges
local describeKeys = require("extra.picker.ui.keys").describeKeys
local ____paint = require("extra.picker.ui.paint")
local clearSpans = ____paint.clearSpans
local paintIcon = ____paint.paintIcon
local paintSpans = ____paint.paintSpans
local ____state = require("extra.picker.ui.state")
local isBusy = ____state.isBusy
local queryText = ____state.queryText
local ____windows = require("extra.picker.ui.windows")
local hasRoomBeside = ____windows.hasRoomBeside
local renew = ____windows.renew
local setSide = ____windows.setSide
local showBusy = ____windows.showBusy
--- An item's text is matched whole, but shown only this far.
local MAX_SHOWN_BYTES = 2000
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
            return (icon and icon.text or "") .. oneLine(string.sub(text, 1, MAX_SHOWN_BYTES))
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
        local icon
        local spans
        spans = ____temp_2.spans
        icon = ____temp_2.icon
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
    return {text = text, spans = {{group = "MiniPickPrompt", from = 0}}}
end
local function statusLine(state, width)
    local ____state_4 = state
    local source = ____state_4.source
    local catalogue = ____state_4.catalogue
    local markCount = ____state_4.markCount
    local marks = markCount > 0 and (" (" .. tostring(markCount)) .. " marked)" or ""
    local count = (((((" " .. (isBusy(state) and "… " or "")) .. tostring(matchCount(catalogue))) .. "/") .. tostring(catalogue.size)) .. marks) .. " "
    local room = width - vim.api.nvim_strwidth(count)
    local name = keepEnd(
        (" " .. oneLine(source.name)) .. " ",
        room
    )
    local rule = string.rep(
        "─",
        (room - vim.api.nvim_strwidth(name)) / vim.api.nvim_strwidth("─")
    )
    local spans = {
        {group = "MiniPickBorderText", from = 0},
        {
            group = isBusy(state) and "MiniPickBorderBusy" or "MiniPickBorder",
            from = #name,
            to = #name + #rule
        }
    }
    return {text = (name .. rule) .. count, spans = spans}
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
local function itemLine(state, rank, index, iconOf)
    local ____state_5 = state
    local source = ____state_5.source
    local catalogue = ____state_5.catalogue
    local item = itemAt(catalogue, index)
    local text = textOf(item)
    local ____opt_6 = source.spans
    local ____array_8 = __TS__SparseArrayNew(unpack(____opt_6 and ____opt_6(item) or ({})))
    __TS__SparseArrayPush(
        ____array_8,
        unpack(rowSpans(state, rank, index))
    )
    local spans = {__TS__SparseArraySpread(____array_8)}
    local searched = searchedTextAt(catalogue, index)
    local label = #text - #searched
    for ____, ____value in ipairs(matchedRanges(
        catalogue.query,
        string.sub(searched, 1, MAX_SHOWN_BYTES)
    )) do
        local from = ____value[1]
        local to = ____value[2]
        spans[#spans + 1] = {group = "MiniPickMatchRanges", from = label + from, to = label + to}
    end
    return {
        text = text,
        spans = spans,
        icon = iconOf and iconOf(placeOf(source, item))
    }
end
local function drawList(state, window, iconOf)
    local ____state_11 = state
    local catalogue = ____state_11.catalogue
    local current = ____state_11.current
    local problem = ____state_11.problem
    if problem ~= nil then
        write(window, {{text = problem, spans = {{group = "MiniPickBorderBusy", from = 0}}}})
        return
    end
    local height = vim.api.nvim_win_get_height(window)
    local ____math_max_result_12 = math.max(
        current - height + 1,
        math.min(state.top, current)
    )
    state.top = ____math_max_result_12
    local top = ____math_max_result_12
    local indexes = matchIndexes(catalogue, top, height)
    local ____opt_13 = state.options.source
    local show = ____opt_13 and ____opt_13.show
    if not show then
        write(
            window,
            __TS__ArrayMap(
                indexes,
                function(____, index, row) return itemLine(state, top + row, index, iconOf) end
            )
        )
        return
    end
    local buffer = vim.api.nvim_win_get_buf(window)
    write(window, {})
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
--- Returns a function that brings all but the preview up to date.
function ____exports.painter(state, windows)
    local ____state_source_hasFileIcons_15
    if state.source.hasFileIcons then
        ____state_source_hasFileIcons_15 = findIconSource()
    else
        ____state_source_hasFileIcons_15 = nil
    end
    local iconOf = ____state_source_hasFileIcons_15
    local shownView = "list"
    return function()
        local width = vim.api.nvim_win_get_width(windows.frame)
        write(
            windows.frame,
            {
                promptLine(state, width),
                statusLine(state, width)
            }
        )
        showBusy(
            windows.frame,
            isBusy(state)
        )
        local ____state_16 = state
        local view = ____state_16.view
        setSide(
            windows,
            view == "list" and state.wantsSidePreview and hasRoomBeside(windows)
        )
        if view ~= shownView then
            renew(windows, "body")
        end
        shownView = view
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
