-- Generated from src/reactive/paint/redraw.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____decorations = require("reflex.core.decorations")
local invalidateLines = ____decorations.invalidateLines
local requestRedraw = ____decorations.requestRedraw
local rowCallbacks = ____decorations.rowCallbacks
local unlessInterrupted = require("reflex.core.errors").unlessInterrupted
local NAMESPACE = vim.api.nvim_create_namespace("reflex.reactive")
local waiting = {windows = {}, job = nil, showsModeMessage = false}
--- `row` is one that only a repaint of the whole window is likely to draw.
local watch = {window = 0, row = 0, wasRepainted = true}
--- Whether the current window has been repainted since this was last asked. That is the only sign of a change by
-- `:highlight`, or of another plugin's namespace.
function ____exports.takeRepaint()
    local wasRepainted = watch.wasRepainted
    watch.wasRepainted = false
    return wasRepainted
end
local drawn = {isNoted = false, windows = {}}
--- An extmark or a match may use CursorLine or Visual on any line. If that line is drawn during a mode, it takes the
-- mode's colour, and so has to be drawn again after it.
function ____exports.noteRowsDrawn(isWanted)
    drawn.isNoted = isWanted
end
local function noteRow(window, buffer, row)
    if not watch.wasRepainted then
        watch.wasRepainted = window == watch.window and row == watch.row
    end
    if not drawn.isNoted then
        return
    end
    local lines = drawn.windows[window]
    if lines ~= nil then
        lines.first, lines.last = math.min(lines.first, row + 1), math.max(lines.last, row + 1)
    else
        drawn.windows[window] = {
            first = row + 1,
            last = row + 1,
            lineCount = vim.api.nvim_buf_line_count(buffer)
        }
    end
end
function ____exports.repaintLines(window, stale)
    local earlier = waiting.windows[window]
    if earlier ~= "selection" then
        waiting.windows[window] = stale
    end
    if earlier == nil then
        requestRedraw(window, "changed")
    end
end
--- The mode message is shown before the redraw. Until then, it takes its colours from a namespace.
function ____exports.previewModeMessage(definition)
    local given = vim.tbl_deep_extend("force", definition, {default = false})
    if not (pcall(vim.api.nvim_set_hl, NAMESPACE, "ModeMsg", given)) then
        return
    end
    waiting.showsModeMessage = true
    vim.api.nvim_set_hl_ns_fast(NAMESPACE)
end
--- Replaces the job that is waiting, if one is.
function ____exports.atNextRedraw(job)
    if waiting.showsModeMessage then
        vim.api.nvim_set_hl_ns_fast(-1)
    end
    waiting.showsModeMessage = false
    waiting.job = job
    if job ~= nil then
        requestRedraw(0, "changed")
    end
end
--- Also for when no redraw is coming.
function ____exports.runWaitingJob()
    local job = waiting.job
    if job == nil then
        return
    end
    ____exports.atNextRedraw(nil)
    job()
end
local function markLines(window, stale)
    local cursor = unpack(
        vim.api.nvim_win_get_cursor(window),
        1,
        1
    )
    local first, last = cursor, cursor
    if stale == "selection" and vim.api.nvim_win_get_buf(window) == vim.api.nvim_get_current_buf() then
        local start, ____end = vim.fn.line("v"), vim.fn.line(".")
        first, last = math.min(cursor, start, ____end), math.max(cursor, start, ____end)
    end
    invalidateLines(window, first, last)
    local lines = drawn.windows[window]
    if lines == nil then
        return
    end
    drawn.windows[window] = nil
    local added = vim.api.nvim_buf_line_count(vim.api.nvim_win_get_buf(window)) - lines.lineCount
    invalidateLines(
        window,
        math.max(
            lines.first + math.min(added, 0),
            1
        ),
        lines.last + math.max(added, 0)
    )
end
local function catchUp()
    ____exports.runWaitingJob()
    for window, stale in pairs(waiting.windows) do
        if vim.api.nvim_win_is_valid(window) then
            markLines(window, stale)
        end
        waiting.windows[window] = nil
    end
end
local ____rowCallbacks_result_0 = rowCallbacks(noteRow)
local on_line = ____rowCallbacks_result_0.on_line
local on_range = ____rowCallbacks_result_0.on_range
vim.api.nvim_set_decoration_provider(
    NAMESPACE,
    {
        on_start = function()
            if waiting.job ~= nil or not (next(waiting.windows) == nil) then
                unlessInterrupted(catchUp)
            end
            if not drawn.isNoted and not (next(drawn.windows) == nil) then
                drawn.windows = {}
            end
            return drawn.isNoted or not watch.wasRepainted
        end,
        on_win = function(_, window, _buffer, topRow, bottomRow)
            if window ~= vim.api.nvim_get_current_win() then
                return drawn.isNoted
            end
            watch.window = window
            watch.row = vim.api.nvim_win_get_cursor(0)[1] == topRow + 1 and bottomRow > topRow and topRow + 1 or topRow
            if select(
                2,
                pcall(vim.fn.foldclosed, watch.row + 1)
            ) ~= -1 then
                watch.wasRepainted = true
            end
            return true
        end,
        on_line = on_line,
        on_range = on_range
    }
)
return ____exports
