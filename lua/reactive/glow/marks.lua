-- Generated from src/reactive/glow/marks.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local advance = require("reactive.glow.ranges").advance
local NAMESPACE = vim.api.nvim_create_namespace("reflex.reactive.glow")
--- Has no look. Its marks follow edits, and have their lines drawn again as they come and go.
local PLACE_GROUP = "ReactiveGlowPlace"
local shown = {}
function ____exports.clearGlow()
    local buffer = shown.buffer
    local timer = shown.timer
    shown.timer = nil
    shown.buffer = nil
    shown.window = nil
    if timer ~= nil then
        vim.fn.timer_stop(timer)
    end
    if buffer ~= nil and vim.api.nvim_buf_is_valid(buffer) then
        vim.api.nvim_buf_clear_namespace(buffer, NAMESPACE, 0, -1)
    end
end
function ____exports.showGlow(ranges, group, duration)
    ____exports.clearGlow()
    local top, bottom = vim.fn.line("w0") - 1, vim.fn.line("w$")
    shown.window, shown.buffer, shown.group = vim.api.nvim_get_current_win(), vim.api.nvim_get_current_buf(), group
    shown.timer = vim.fn.timer_start(
        math.floor(duration),
        ____exports.clearGlow
    )
    for ____, ____value in ipairs(ranges) do
        local from = ____value.from
        local to = ____value.to
        do
            local __continue6
            repeat
                if to[1] < top or from[1] >= bottom then
                    __continue6 = true
                    break
                end
                local row, col = unpack(from[1] < top and ({top, 0}) or from, 1, 2)
                local end_row, end_col = unpack(to[1] >= bottom and ({bottom, 0}) or to, 1, 2)
                vim.api.nvim_buf_set_extmark(
                    0,
                    NAMESPACE,
                    row,
                    col,
                    {end_row = end_row, end_col = end_col, hl_group = PLACE_GROUP, strict = false}
                )
                __continue6 = true
            until true
            if not __continue6 then
                break
            end
        end
    end
end
vim.api.nvim_set_decoration_provider(
    NAMESPACE,
    {on_win = function(_, window, buffer)
        if window ~= shown.window then
            return false
        end
        local places = vim.api.nvim_buf_get_extmarks(
            buffer,
            NAMESPACE,
            {0, 0},
            {-1, -1},
            {details = true}
        )
        for ____, ____value in ipairs(places) do
            local row = ____value[2]
            local col = ____value[3]
            local end_row = ____value[4].end_row
            local end_col = ____value[4].end_col
            local mark = {
                end_row = end_row,
                end_col = end_col,
                hl_group = shown.group,
                ephemeral = true,
                strict = false
            }
            vim.api.nvim_buf_set_extmark(
                buffer,
                NAMESPACE,
                row,
                col,
                mark
            )
        end
        return false
    end}
)
--- Whether `'[` and `']` are on the first and the last character of this text.
function ____exports.isMarked(____bindingPattern0, ____bindingPattern1)
    local col
    local row
    row = ____bindingPattern0[1]
    col = ____bindingPattern0[2]
    local endCol
    local endRow
    endRow = ____bindingPattern1[1]
    endCol = ____bindingPattern1[2]
    if vim.fn.line("'[") ~= row + 1 or vim.fn.col("'[") ~= col + 1 then
        return false
    end
    if endCol == 0 then
        return vim.fn.line("']") == endRow
    end
    local rest = string.sub(
        vim.fn.getline(endRow + 1),
        vim.fn.col("']"),
        endCol
    )
    return vim.fn.line("']") == endRow + 1 and vim.fn.strchars(rest, 1) == 1
end
--- The lines from `'[` to `']`.
function ____exports.markedLines()
    return {{
        from = {
            vim.fn.line("'[") - 1,
            0
        },
        to = {
            vim.fn.line("']"),
            0
        }
    }}
end
--- The first cell of the character at a mark, counting from 1.
local function firstCell(mark)
    local ____, line, col, offset = unpack(
        vim.fn.getpos(mark),
        1,
        4
    )
    return vim.fn.strdisplaywidth(string.sub(
        vim.fn.getline(line),
        1,
        col - 1
    )) + 1 + offset
end
local function yankedBlock(width, isVisual)
    local left = isVisual and math.min(
        firstCell("'<"),
        firstCell("'>")
    ) or firstCell("'[")
    local pattern = (((((".\\%>" .. tostring(left)) .. "v.*\\%<") .. tostring(left + width)) .. "v.\\|.\\%>") .. tostring(left)) .. "v"
    local ranges = {}
    local last = math.min(
        vim.fn.line("']"),
        vim.fn.line("w$")
    )
    do
        local line = math.max(
            vim.fn.line("'["),
            vim.fn.line("w0")
        )
        while line <= last do
            local ____, from, to = unpack(
                vim.fn.matchstrpos(
                    vim.fn.getline(line),
                    pattern,
                    0,
                    1
                ),
                1,
                3
            )
            if from >= 0 then
                ranges[#ranges + 1] = {from = {line - 1, from}, to = {line - 1, to}}
            end
            line = math.max(
                line,
                vim.fn.foldclosedend(line)
            )
            line = line + 1
        end
    end
    return ranges
end
--- For TextYankPost. `v:event` is not read whole, as that would copy the text.
function ____exports.yankedText()
    local kind = vim.api.nvim_eval("v:event.regtype")
    if kind == "V" then
        return ____exports.markedLines()
    end
    if kind ~= "v" then
        return yankedBlock(
            tonumber(string.sub(kind, 2)),
            vim.api.nvim_eval("v:event.visual") == true
        )
    end
    local rows, cols = unpack(
        vim.api.nvim_eval("[len(v:event.regcontents) - 1, strlen(v:event.regcontents[-1])]"),
        1,
        2
    )
    local from = {
        vim.fn.line("'[") - 1,
        vim.fn.col("'[") - 1
    }
    return {{
        from = from,
        to = advance(from, rows, cols)
    }}
end
return ____exports
