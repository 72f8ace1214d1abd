-- Generated from src/jump2d/screen/paint.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____utf8 = require("reflex.text.utf8")
local characterLength = ____utf8.characterLength
local ____glyphs = require("reflex.text.glyphs")
local glyphAt = ____glyphs.glyphAt
local glyphEnd = ____glyphs.glyphEnd
--- Above the marks of other plugins, and of Neovim's own.
local PRIORITY = 5000
____exports.namespace = vim.api.nvim_create_namespace("reflex.jump2d")
local setMark = vim.api.nvim_buf_set_extmark
local ____string_0 = string
local byte = ____string_0.byte
local sub = ____string_0.sub
local keyChunk = {""}
local aheadChunk = {""}
local keyAlone = {keyChunk}
local keyAndAhead = {keyChunk, aheadChunk}
local labelMark = {ephemeral = true, priority = PRIORITY + 2, virt_text_pos = "overlay", hl_mode = "combine"}
local function paintMatches(____bindingPattern0, nearest)
    local spots
    local line
    line = ____bindingPattern0.line
    spots = ____bindingPattern0.spots
    for ____, spot in ipairs(spots) do
        local at = spot.at
        local after = spot.after
        if after == nil then
            return
        end
        local isUnderLabel = after == at + 1 and spot.label ~= ""
        if not isUnderLabel then
            local hl_group = spot == nearest and "Jump2dMatchNearest" or "Jump2dMatch"
            local mark = {ephemeral = true, end_col = line.offset + after - 1, hl_group = hl_group, priority = PRIORITY + 1}
            setMark(
                line.buffer,
                ____exports.namespace,
                line.number - 1,
                line.offset + at - 1,
                mark
            )
        end
    end
end
--- A space if `keys` would cover half of a wide glyph, as the other half cannot be drawn.
local function padding(keys, text, at)
    local spare = vim.api.nvim_strwidth(keys)
    do
        local position = at
        while spare > 0 and position <= #text do
            local glyph = glyphAt(text, position)
            spare = spare - (#glyph == 1 and 1 or vim.api.nvim_strwidth(glyph))
            position = position + #glyph
        end
    end
    return spare < 0 and " " or ""
end
--- The keys after the first, as many as are wanted and as fit before the next label.
local function keysAhead(____bindingPattern0, from, steps, starts)
    local line
    local at
    local label
    label = ____bindingPattern0.label
    at = ____bindingPattern0.at
    line = ____bindingPattern0.line
    local ____end = from
    local position = at
    do
        local step = 1
        while step <= steps and ____end <= #label do
            position = line.isAscii and position + 1 or glyphEnd(line.text, position)
            if starts[position] ~= nil then
                break
            end
            ____end = ____end + characterLength(label, ____end)
            step = step + 1
        end
    end
    return sub(label, from, ____end - 1)
end
local function paintLabels(____bindingPattern0, ____bindingPattern1)
    local spots
    local line
    line = ____bindingPattern0.line
    spots = ____bindingPattern0.spots
    local ahead
    local unique
    local next
    local stepsAhead
    stepsAhead = ____bindingPattern1.stepsAhead
    next = ____bindingPattern1.next
    unique = ____bindingPattern1.unique
    ahead = ____bindingPattern1.ahead
    local ____line_1 = line
    local buffer = ____line_1.buffer
    local offset = ____line_1.offset
    local text = ____line_1.text
    local isAscii = ____line_1.isAscii
    local row = line.number - 1
    local starts = {}
    if stepsAhead > 0 then
        for ____, ____value in ipairs(spots) do
            local at = ____value.at
            local label = ____value.label
            if label ~= "" then
                starts[at] = true
            end
        end
    end
    aheadChunk[2] = ahead
    for ____, spot in ipairs(spots) do
        local at = spot.at
        local label = spot.label
        if label ~= "" then
            local length = byte(label, 1) < 128 and 1 or characterLength(label, 1)
            local isLast = length == #label
            local key = sub(label, 1, length)
            local later = (isLast or stepsAhead == 0) and "" or keysAhead(spot, length + 1, stepsAhead, starts)
            local pad = isAscii and "" or padding(key .. later, text, at)
            keyChunk[2] = isLast and unique or next
            if later == "" then
                keyChunk[1] = pad == "" and key or key .. pad
                labelMark.virt_text = keyAlone
            else
                keyChunk[1] = key
                aheadChunk[1] = later .. pad
                labelMark.virt_text = keyAndAhead
            end
            setMark(
                buffer,
                ____exports.namespace,
                row,
                offset + at - 1,
                labelMark
            )
        end
    end
end
--- One mark for each screen row, with the line's own text between the keys. Neovim's time grows with the square of
-- the marks in a line, and a minified file has thousands of spots in one.
local function paintGrid(____bindingPattern0, rowLength, ____bindingPattern1)
    local spots
    local line
    line = ____bindingPattern0.line
    spots = ____bindingPattern0.spots
    local unique
    local next
    next = ____bindingPattern1.next
    unique = ____bindingPattern1.unique
    local ____line_2 = line
    local buffer = ____line_2.buffer
    local number = ____line_2.number
    local offset = ____line_2.offset
    local text = ____line_2.text
    local chunks = {}
    local start, after, rowEnd = 0, 0, 0
    local function flush()
        labelMark.virt_text = chunks
        if #chunks > 0 then
            setMark(
                buffer,
                ____exports.namespace,
                number - 1,
                offset + start - 1,
                labelMark
            )
        end
    end
    for ____, ____value in ipairs(spots) do
        local at = ____value.at
        local label = ____value.label
        if at > rowEnd then
            flush()
            chunks = {}
            after = at
            start = after
            rowEnd = math.ceil((offset + at) / rowLength) * rowLength - offset
        end
        if at > after then
            chunks[#chunks + 1] = {sub(text, after, at - 1)}
        end
        chunks[#chunks + 1] = {
            sub(label, 1, 1),
            #label == 1 and unique or next
        }
        after = at + 1
    end
    flush()
end
--- Whether the spots are in reading order, and each shows one ASCII key.
local function suitsGrid(____bindingPattern0, ____bindingPattern1)
    local spots
    spots = ____bindingPattern0.spots
    local stepsAhead
    stepsAhead = ____bindingPattern1.stepsAhead
    local previous = 0
    for ____, ____value in ipairs(spots) do
        local at = ____value.at
        local label = ____value.label
        if at <= previous or label == "" or byte(label, 1) >= 128 then
            return false
        end
        previous = at
    end
    return stepsAhead == 0
end
function ____exports.paintRow(row, style)
    local ____row_3 = row
    local line = ____row_3.line
    local spots = ____row_3.spots
    if style.dim ~= nil then
        local mark = {
            ephemeral = true,
            end_row = line.number,
            hl_group = style.dim,
            hl_eol = true,
            priority = PRIORITY
        }
        setMark(
            line.buffer,
            ____exports.namespace,
            line.number - 1,
            0,
            mark
        )
    end
    paintMatches(row, style.nearest)
    local ____line_isBlank_6 = line.isBlank
    if ____line_isBlank_6 then
        local ____opt_4 = spots[1]
        ____line_isBlank_6 = (____opt_4 and ____opt_4.at) == 1
    end
    labelMark.virt_text_win_col = (____line_isBlank_6 or line.foldEnd ~= nil) and 0 or nil
    if line.rowLength ~= nil and suitsGrid(row, style) then
        paintGrid(row, line.rowLength, style)
    else
        paintLabels(row, style)
    end
end
return ____exports
