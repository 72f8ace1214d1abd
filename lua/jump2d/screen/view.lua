-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____utf8 = require("reflex.utf8")
local characterLength = ____utf8.characterLength
local ____compat = require("jump2d.compat")
local invalidate = ____compat.invalidate
local ____glyphs = require("jump2d.screen.glyphs")
local glyphAt = ____glyphs.glyphAt
local ____line = require("jump2d.screen.line")
local isIntact = ____line.isIntact
local PRIORITY = 5000
local namespace = vim.api.nvim_create_namespace("reflex.jump2d")
local setMark = vim.api.nvim_buf_set_extmark
local scene
local hasPrompt = false
local keyChunk = {""}
local keyMark = {ephemeral = true, priority = PRIORITY + 3, virt_text = {keyChunk}, virt_text_pos = "overlay"}
local function highlight(____bindingPattern0, col, mark)
    local number
    local buffer
    buffer = ____bindingPattern0.buffer
    number = ____bindingPattern0.number
    mark.ephemeral = true
    setMark(
        buffer,
        namespace,
        number - 1,
        col,
        mark
    )
end
local function paintMatches(____bindingPattern0, nearest)
    local spots
    local line
    line = ____bindingPattern0.line
    spots = ____bindingPattern0.spots
    for ____, spot in ipairs(spots) do
        if spot.after == nil then
            return
        end
        local hl_group = spot == nearest and "Jump2dMatchNearest" or "Jump2dMatch"
        highlight(line, line.offset + spot.at - 1, {end_col = line.offset + spot.after - 1, hl_group = hl_group, priority = PRIORITY + 1})
    end
end
local function padded(keys, ____bindingPattern0)
    local at
    local text
    text = ____bindingPattern0.line.text
    at = ____bindingPattern0.at
    local spare = vim.api.nvim_strwidth(keys)
    do
        local position = at
        while spare > 0 and position <= #text do
            local glyph = glyphAt(text, position)
            spare = spare - (#glyph == 1 and 1 or vim.api.nvim_strwidth(glyph))
            position = position + #glyph
        end
    end
    return spare < 0 and keys .. " " or keys
end
local function paintAhead(____bindingPattern0, ____bindingPattern1)
    local spots
    local line
    line = ____bindingPattern0.line
    spots = ____bindingPattern0.spots
    local hl_group_ahead
    local view
    view = ____bindingPattern1.view
    hl_group_ahead = ____bindingPattern1.hl_group_ahead
    for ____, spot in ipairs(spots) do
        do
            local __continue11
            repeat
                local label = spot.label
                local length = characterLength(label, 1)
                if length >= #label then
                    __continue11 = true
                    break
                end
                do
                    local step = 1
                    while step <= view.n_steps_ahead and length < #label do
                        length = length + characterLength(label, length + 1)
                        step = step + 1
                    end
                end
                local virt_text = {{
                    padded(
                        string.sub(label, 1, length),
                        spot
                    ),
                    hl_group_ahead
                }}
                highlight(line, line.offset + spot.at - 1, {virt_text = virt_text, virt_text_pos = "overlay", priority = PRIORITY + 2})
                __continue11 = true
            until true
            if not __continue11 then
                break
            end
        end
    end
end
local function paintKeys(____bindingPattern0, ____bindingPattern1)
    local spots
    local line
    line = ____bindingPattern0.line
    spots = ____bindingPattern0.spots
    local lastGroup
    local nextGroup
    nextGroup = ____bindingPattern1.nextGroup
    lastGroup = ____bindingPattern1.lastGroup
    local ____line_0 = line
    local buffer = ____line_0.buffer
    local number = ____line_0.number
    local offset = ____line_0.offset
    local text = ____line_0.text
    local runStart = 0
    local runEnd = -1
    for ____, spot in ipairs(spots) do
        do
            local __continue17
            repeat
                local label = spot.label
                local at = spot.at
                if label == "" then
                    __continue17 = true
                    break
                end
                local length = characterLength(label, 1)
                local group = length == #label and lastGroup or nextGroup
                local key = string.sub(label, 1, length)
                local byte = at <= #text and string.byte(text, at) or 0
                if at == runEnd and group == keyChunk[2] and byte < 128 then
                    keyChunk[1] = keyChunk[1] .. key
                else
                    if runStart > 0 then
                        setMark(
                            buffer,
                            namespace,
                            number - 1,
                            offset + runStart - 1,
                            keyMark
                        )
                    end
                    keyChunk[1] = byte < 128 and key or padded(key, spot)
                    keyChunk[2] = group
                    runStart = at
                end
                runEnd = length == 1 and byte >= 32 and byte < 127 and at + 1 or -1
                __continue17 = true
            until true
            if not __continue17 then
                break
            end
        end
    end
    if runStart > 0 then
        setMark(
            buffer,
            namespace,
            number - 1,
            offset + runStart - 1,
            keyMark
        )
    end
end
local function paintRow(_, window, __, rowNumber)
    local ____opt_1 = scene and scene.rows[window]
    local row = ____opt_1 and ____opt_1[rowNumber]
    if not scene or not row or not isIntact(row.line) then
        return
    end
    local line = row.line
    local ____scene_5 = scene
    local options = ____scene_5.options
    if options.view.dim then
        highlight(line, 0, {
            end_row = line.number,
            end_col = 0,
            hl_group = options.hl_group_dim,
            hl_eol = true,
            priority = PRIORITY
        })
    end
    paintMatches(row, scene.nearest)
    if options.view.n_steps_ahead > 0 then
        paintAhead(row, options)
    end
    local ____line_isBlank_8 = line.isBlank
    if ____line_isBlank_8 then
        local ____opt_6 = row.spots[1]
        ____line_isBlank_8 = (____opt_6 and ____opt_6.at) == 1
    end
    keyMark.virt_text_win_col = (____line_isBlank_8 or line.foldEnd ~= nil) and 0 or nil
    paintKeys(row, scene)
end
local function byRow(spots)
    local windows = {}
    local row
    for ____, spot in ipairs(spots) do
        local line = spot.line
        if (row and row.line) ~= line then
            local rows = windows[line.window] or ({})
            row = rows[line.number - 1] or ({line = line, spots = {}})
            rows[line.number - 1] = row
            windows[line.window] = rows
        end
        local ____row_spots_11 = row.spots
        ____row_spots_11[#____row_spots_11 + 1] = spot
    end
    return windows
end
local provider = {
    on_win = function(_, window) return (scene and scene.rows[window] ~= nil) == true end,
    on_line = paintRow
}
local function replaceScene(next)
    for ____, ____value in ipairs({scene or next, next or scene}) do
        local rows = ____value.rows
        for window in pairs(rows) do
            if vim.api.nvim_win_is_valid(window) then
                invalidate(window)
            end
        end
    end
    scene = next
    vim.api.nvim_set_decoration_provider(namespace, next and provider or ({}))
end
local function echo(prompt)
    if prompt == nil and not hasPrompt then
        return
    end
    hasPrompt = prompt ~= nil
    local text = vim.fn.strtrans(prompt or "")
    while text ~= "" and vim.api.nvim_strwidth(text) >= vim.v.echospace do
        text = string.sub(
            text,
            characterLength(text, 1) + 1
        )
    end
    vim.api.nvim_echo({{text}}, false, {})
end
function ____exports.show(____bindingPattern0, options)
    local prompt
    local nearest
    local spots
    spots = ____bindingPattern0.spots
    nearest = ____bindingPattern0.nearest
    prompt = ____bindingPattern0.prompt
    local nextGroup = vim.api.nvim_get_hl_id_by_name(options.hl_group)
    local lastGroup = vim.api.nvim_get_hl_id_by_name(options.hl_group_unique)
    replaceScene({
        rows = byRow(spots),
        nearest = nearest,
        options = options,
        nextGroup = nextGroup,
        lastGroup = lastGroup
    })
    local ____echo_15 = echo
    local ____options_silent_14
    if options.silent then
        ____options_silent_14 = nil
    else
        ____options_silent_14 = prompt
    end
    ____echo_15(____options_silent_14)
    vim.cmd("redraw")
end
function ____exports.clear()
    if scene then
        replaceScene(nil)
    end
    echo(nil)
end
return ____exports
