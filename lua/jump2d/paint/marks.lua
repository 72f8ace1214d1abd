-- Generated from src/jump2d/paint/marks.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local setWindowMark = require("reflex.core.decorations").setWindowMark
local NAMESPACE = require("jump2d.paint.groups").NAMESPACE
local widthOf = require("jump2d.paint.labels").widthOf
--- Above the marks of other plugins, and of Neovim's own.
local PRIORITY = 5000
local LABEL_PRIORITY = 65000
local namespace = vim.api.nvim_create_namespace(NAMESPACE)
local setMark = vim.api.nvim_buf_set_extmark
local labelMark = {ephemeral = true, priority = LABEL_PRIORITY, virt_text_pos = "overlay"}
local spanMark = {ephemeral = true}
local keyChunk = {""}
local loneKey = {keyChunk}
local function textOf(____bindingPattern0, style)
    local indent
    local later
    local group
    local key
    key = ____bindingPattern0.key
    group = ____bindingPattern0.group
    later = ____bindingPattern0.later
    indent = ____bindingPattern0.indent
    local chunks = {{key, group}}
    if later ~= "" then
        chunks[#chunks + 1] = {later, style.ahead}
    end
    if indent ~= nil then
        table.insert(
            chunks,
            1,
            {string.rep(" ", indent)}
        )
    end
    return chunks
end
local function paintSpans(____bindingPattern0)
    local spans
    local offset
    local number
    local buffer
    buffer = ____bindingPattern0.line.buffer
    number = ____bindingPattern0.line.number
    offset = ____bindingPattern0.line.offset
    spans = ____bindingPattern0.spans
    for index, ____temp_0 in ipairs(spans) do
        local group
        local to
        local from
        from = ____temp_0.from
        to = ____temp_0.to
        group = ____temp_0.group
        spanMark.hl_group = group
        spanMark.priority = math.min(PRIORITY + index, LABEL_PRIORITY - 1)
        spanMark.hl_eol = to == nil
        spanMark.end_row = to == nil and number or number - 1
        spanMark.end_col = to == nil and 0 or offset + to - 1
        setMark(
            buffer,
            namespace,
            number - 1,
            offset + from - 1,
            spanMark
        )
    end
end
local function paintLabels(____bindingPattern0, style)
    local labels
    local offset
    local number
    local buffer
    buffer = ____bindingPattern0.line.buffer
    number = ____bindingPattern0.line.number
    offset = ____bindingPattern0.line.offset
    labels = ____bindingPattern0.labels
    for ____, label in ipairs(labels) do
        keyChunk[1], keyChunk[2] = label.key, label.group
        labelMark.virt_text = label.later == "" and label.indent == nil and loneKey or textOf(label, style)
        labelMark.hl_mode = style.isSolid and label.indent == nil and "replace" or "combine"
        setMark(
            buffer,
            namespace,
            number - 1,
            offset + label.at - 1,
            labelMark
        )
    end
end
--- One mark for each screen row, with the line's own text between the keys. Neovim's time grows with the square of
-- the marks in a line, and a minified file has thousands of spots in one.
local function paintGrid(____bindingPattern0, rowLength, style)
    local labels
    local line
    line = ____bindingPattern0.line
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
    for ____, label in ipairs(labels) do
        local at = label.at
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
        for ____, chunk in ipairs(textOf(label, style)) do
            chunks[#chunks + 1] = chunk
        end
        after = at + widthOf(label.key .. label.later)
    end
    flush()
end
function ____exports.paintRow(row, style)
    local ____row_2 = row
    local line = ____row_2.line
    local labels = ____row_2.labels
    paintSpans(row)
    if row.isInline then
        return
    end
    local ____line_isBlank_5 = line.isBlank
    if ____line_isBlank_5 then
        local ____opt_3 = labels[1]
        ____line_isBlank_5 = (____opt_3 and ____opt_3.at) == 1
    end
    labelMark.virt_text_win_col = (____line_isBlank_5 or line.showsFoldText) and 0 or nil
    if line.rowLength == nil then
        paintLabels(row, style)
    else
        paintGrid(row, line.rowLength, style)
    end
end
--- Neovim makes room only for marks that last. Returns the functions that delete them.
function ____exports.setInlineLabels(____bindingPattern0, style)
    local labels
    local line
    line = ____bindingPattern0.line
    labels = ____bindingPattern0.labels
    local texts = {}
    for ____, label in ipairs(labels) do
        local ____label_at_7 = label.at
        local ____array_6 = __TS__SparseArrayNew(unpack(texts[label.at] or ({})))
        __TS__SparseArrayPush(
            ____array_6,
            unpack(textOf(label, style))
        )
        texts[____label_at_7] = {__TS__SparseArraySpread(____array_6)}
    end
    local deleters = {}
    for at, virt_text in pairs(texts) do
        local mark = {virt_text = virt_text, virt_text_pos = "inline", priority = LABEL_PRIORITY}
        deleters[#deleters + 1] = setWindowMark(line.window, line.number - 1, line.offset + at - 1, mark)
    end
    return deleters
end
return ____exports
