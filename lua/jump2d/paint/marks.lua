-- Generated from src/jump2d/paint/marks.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local setWindowMark = require("reflex.core.decorations").setWindowMark
local NAMESPACE = require("jump2d.paint.groups").NAMESPACE
--- Above the marks of other plugins, and of Neovim's own.
local PRIORITY = 5000
local LABEL_PRIORITY = 65000
local namespace = vim.api.nvim_create_namespace(NAMESPACE)
local setMark = vim.api.nvim_buf_set_extmark
local labelMark = {ephemeral = true, priority = LABEL_PRIORITY, virt_text_pos = "overlay"}
local spanMark = {ephemeral = true}
local function paintSpans(____bindingPattern0)
    local spans
    local offset
    local number
    local buffer
    buffer = ____bindingPattern0.line.buffer
    number = ____bindingPattern0.line.number
    offset = ____bindingPattern0.line.offset
    spans = ____bindingPattern0.spans
    for index = 0, #spans - 1, 3 do
        local from, to = spans[index + 1], spans[index + 1 + 1]
        spanMark.hl_group = spans[index + 2 + 1]
        spanMark.priority = math.min(PRIORITY + index, LABEL_PRIORITY - 1)
        spanMark.hl_eol = to == 0
        spanMark.end_row = to == 0 and number or number - 1
        spanMark.end_col = to == 0 and 0 or offset + to - 1
        setMark(
            buffer,
            namespace,
            number - 1,
            offset + from - 1,
            spanMark
        )
    end
end
local function paintLabels(____bindingPattern0, isSolid)
    local labels
    local positions
    local offset
    local number
    local buffer
    buffer = ____bindingPattern0.line.buffer
    number = ____bindingPattern0.line.number
    offset = ____bindingPattern0.line.offset
    positions = ____bindingPattern0.positions
    labels = ____bindingPattern0.labels
    for index = 0, #positions - 1 do
        local ____labels_index_0 = labels[index + 1]
        labelMark.virt_text = ____labels_index_0
        local label = ____labels_index_0
        labelMark.hl_mode = isSolid and label[1][2] ~= nil and "replace" or "combine"
        setMark(
            buffer,
            namespace,
            number - 1,
            offset + positions[index + 1] - 1,
            labelMark
        )
    end
end
--- One mark for each screen row, with the line's own text between the keys. Neovim's time grows with the square of
-- the marks in a line, and a minified file has thousands of spots in one.
local function paintGrid(____bindingPattern0, rowLength)
    local labels
    local positions
    local line
    line = ____bindingPattern0.line
    positions = ____bindingPattern0.positions
    labels = ____bindingPattern0.labels
    local ____line_1 = line
    local buffer = ____line_1.buffer
    local number = ____line_1.number
    local offset = ____line_1.offset
    local text = ____line_1.text
    local chunks = {}
    local start, after, rowEnd = 0, 0, 0
    local function flush()
        labelMark.virt_text, labelMark.hl_mode = chunks, "combine"
        if #chunks > 0 then
            setMark(
                buffer,
                namespace,
                number - 1,
                offset + start - 1,
                labelMark
            )
        end
    end
    for index, at in ipairs(positions) do
        if at > rowEnd then
            flush()
            chunks = {}
            after = at
            start = after
            rowEnd = math.ceil((offset + at) / rowLength) * rowLength - offset
        end
        if at > after then
            chunks[#chunks + 1] = {string.sub(text, after, at - 1)}
        end
        after = at
        for ____, chunk in ipairs(labels[index]) do
            chunks[#chunks + 1] = chunk
            after = after + (#chunk[1] == 1 and 1 or vim.api.nvim_strwidth(chunk[1]))
        end
    end
    flush()
end
function ____exports.paintRow(row, isSolid)
    local ____row_2 = row
    local line = ____row_2.line
    local positions = ____row_2.positions
    paintSpans(row)
    if row.isInline then
        return
    end
    labelMark.virt_text_win_col = (line.isBlank and positions[1] == 1 or line.showsFoldText) and 0 or nil
    if line.rowLength == nil then
        paintLabels(row, isSolid)
    else
        paintGrid(row, line.rowLength)
    end
end
--- Neovim makes room only for marks that last. Returns the functions that delete them.
function ____exports.setInlineLabels(____bindingPattern0)
    local labels
    local positions
    local line
    line = ____bindingPattern0.line
    positions = ____bindingPattern0.positions
    labels = ____bindingPattern0.labels
    local texts = {}
    for index, at in ipairs(positions) do
        local ____at_4 = at
        local ____array_3 = __TS__SparseArrayNew(unpack(texts[at] or ({})))
        __TS__SparseArrayPush(
            ____array_3,
            unpack(labels[index])
        )
        texts[____at_4] = {__TS__SparseArraySpread(____array_3)}
    end
    local deleters = {}
    for at, virt_text in pairs(texts) do
        deleters[#deleters + 1] = setWindowMark(line.window, line.number - 1, line.offset + at - 1, {virt_text = virt_text, virt_text_pos = "inline", priority = LABEL_PRIORITY})
    end
    return deleters
end
return ____exports
