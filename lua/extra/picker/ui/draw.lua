-- Generated from src/extra/picker/ui/draw.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____fit = require("reflex.message.fit")
local keepEnd = ____fit.keepEnd
local ____item = require("extra.picker.item")
local oneLine = ____item.oneLine
local textOf = ____item.textOf
local ____catalogue = require("extra.picker.match.catalogue")
local itemsAt = ____catalogue.itemsAt
local matchCount = ____catalogue.matchCount
local matchIndexes = ____catalogue.matchIndexes
local ____matcher = require("extra.picker.match.matcher")
local matchedRanges = ____matcher.matchedRanges
local ____keys = require("extra.picker.ui.keys")
local describeKeys = ____keys.describeKeys
local ____paint = require("extra.picker.ui.paint")
local clearSpans = ____paint.clearSpans
local paintSpans = ____paint.paintSpans
local ____state = require("extra.picker.ui.state")
local currentIndex = ____state.currentIndex
local currentItem = ____state.currentItem
local isBusy = ____state.isBusy
local ____windows = require("extra.picker.ui.windows")
local renewBody = ____windows.renewBody
local showBusy = ____windows.showBusy
--- An item's text is matched whole, but shown only this far.
local MAX_SHOWN_BYTES = 2000
local function write(window, lines)
    local buffer = vim.api.nvim_win_get_buf(window)
    clearSpans(buffer)
    local texts = __TS__ArrayMap(
        lines,
        function(____, ____bindingPattern0)
            local text
            text = ____bindingPattern0.text
            return oneLine(string.sub(text, 1, MAX_SHOWN_BYTES))
        end
    )
    vim.api.nvim_buf_set_lines(
        buffer,
        0,
        -1,
        false,
        texts
    )
    for number, ____temp_0 in ipairs(lines) do
        local spans
        spans = ____temp_0.spans
        paintSpans(buffer, number - 1, texts[number], spans)
    end
end
local function promptLine(____bindingPattern0, width)
    local options
    local prompt
    prompt = ____bindingPattern0.prompt
    options = ____bindingPattern0.options
    local ____temp_1 = options.window or ({})
    local prefix = ____temp_1.prompt_prefix
    if prefix == nil then
        prefix = "> "
    end
    local caret = ____temp_1.prompt_caret
    if caret == nil then
        caret = "▏"
    end
    local text = keepEnd((prefix .. prompt.before) .. caret, width) .. prompt.after
    return {text = text, spans = {{group = "MiniPickPrompt", from = 0}}}
end
local function statusLine(state, width)
    local ____state_2 = state
    local source = ____state_2.source
    local catalogue = ____state_2.catalogue
    local markCount = ____state_2.markCount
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
local function itemLine(state, item, isCurrent, isMarked)
    local ____state_catalogue_3 = state.catalogue
    local query = ____state_catalogue_3.query
    local text = textOf(item)
    local ____opt_4 = state.source.spans
    local spans = {unpack(____opt_4 and ____opt_4(item) or ({}))}
    if isMarked then
        spans[#spans + 1] = {group = "MiniPickMatchMarked"}
    end
    if isCurrent then
        spans[#spans + 1] = {group = "MiniPickMatchCurrent"}
    end
    for ____, ____value in ipairs(matchedRanges(query, text)) do
        local from = ____value[1]
        local to = ____value[2]
        spans[#spans + 1] = {group = "MiniPickMatchRanges", from = from, to = to}
    end
    return {text = text, spans = spans}
end
local function drawList(state, window)
    local ____state_6 = state
    local catalogue = ____state_6.catalogue
    local current = ____state_6.current
    local marked = ____state_6.marked
    local height = vim.api.nvim_win_get_height(window)
    state.top = math.max(
        current - height + 1,
        math.min(state.top, current)
    )
    local indexes = matchIndexes(catalogue, state.top, height)
    local lines = __TS__ArrayMap(
        itemsAt(catalogue, indexes),
        function(____, item, row) return itemLine(state, item, state.top + row == current, marked[indexes[row + 1]] ~= nil) end
    )
    write(window, lines)
end
local function drawPreview(state, buffer, onChange)
    local item = currentItem(state)
    if item == nil then
        return
    end
    require("extra.picker.preview.preview").previewItem(state.source, buffer, item)
    if vim.api.nvim_buf_is_valid(buffer) then
        vim.api.nvim_buf_attach(buffer, false, {on_lines = onChange})
    end
end
--- Returns the function that brings the screen up to date. `onLatePreview` is told when a slow preview arrives.
function ____exports.painter(state, windows, onLatePreview)
    local shown = {view = "list"}
    return function()
        local ____state_7 = state
        local view = ____state_7.view
        local catalogue = ____state_7.catalogue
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
        local wanted = view == "preview" and ({
            view = view,
            catalogue = catalogue,
            index = currentIndex(state)
        }) or ({view = view})
        local isNew = wanted.view ~= shown.view or wanted.catalogue ~= shown.catalogue or wanted.index ~= shown.index
        shown = wanted
        if isNew then
            renewBody(windows)
        end
        if view == "list" then
            drawList(state, windows.body)
        elseif view == "info" then
            write(
                windows.body,
                __TS__ArrayMap(
                    describeKeys(state),
                    function(____, text) return {text = text, spans = {}} end
                )
            )
        elseif isNew then
            drawPreview(
                state,
                vim.api.nvim_win_get_buf(windows.body),
                onLatePreview
            )
        end
    end
end
return ____exports
