-- Generated from src/jump2d/paint/view.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local __TS__ArrayConcat = require("reflex.lualib").__TS__ArrayConcat
local ____exports = {}
local invalidateLines = require("reflex.core.decorations").invalidateLines
local isIntact = require("jump2d.line").isIntact
local ____backdrop = require("jump2d.paint.backdrop")
local drawing = ____backdrop.drawing
local dropColors = ____backdrop.dropColors
local isUncolored = ____backdrop.isUncolored
local restoreColors = ____backdrop.restoreColors
local provider = require("jump2d.paint.groups").provider
local ____marks = require("jump2d.paint.marks")
local paintRow = ____marks.paintRow
local setInlineLabels = ____marks.setInlineLabels
local ____rows = require("jump2d.paint.rows")
local looksSame = ____rows.looksSame
local rowsFor = ____rows.rowsFor
local styleOf = require("jump2d.paint.style").styleOf
--- A line that the window's edge cuts is painted only with the whole window, as is a view that is restored.
local function invalidateIfCut(window, lineNumber)
    if math.min(
        lineNumber,
        vim.fn.line("$", window)
    ) > vim.fn.line("w$", window) then
        vim.api.nvim_win_call(
            window,
            function() return vim.fn.winrestview(vim.fn.winsaveview()) end
        )
    end
end
local shown = {
    rows = {},
    inline = {},
    jump = nil,
    style = nil,
    buffer = 0,
    tick = 0
}
local painter = {
    enter = function(window, buffer)
        drawing.window = window
        shown.buffer, shown.tick = buffer, vim.api.nvim_buf_get_changedtick(buffer)
        return shown.rows[window] ~= nil
    end,
    paint = function(window, rowNumber)
        local ____opt_0 = shown.rows[window]
        local row = ____opt_0 and ____opt_0[rowNumber + 1]
        if (row and row.line.buffer) == shown.buffer and (row.line.tick == shown.tick or isIntact(row.line)) then
            paintRow(row, shown.style)
        end
    end
}
--- The runs of lines of one window that differ. Rows that look the same are taken over into `wanted`.
local function changedRuns(window, earlier, wanted)
    if earlier == nil then
        earlier = {}
    end
    if wanted == nil then
        wanted = {}
    end
    local changed = {}
    for number in pairs(earlier) do
        if not (wanted[number] ~= nil) then
            changed[#changed + 1] = number
        end
    end
    for number, row in pairs(wanted) do
        if looksSame(earlier[number], row) then
            wanted[number] = earlier[number]
        else
            changed[#changed + 1] = number
        end
    end
    table.sort(changed)
    local reach = isUncolored(window) and math.huge or (#changed > 1 and vim.wo[window].cursorline and 2 or 1)
    local runs = {}
    for ____, number in ipairs(changed) do
        local run = runs[#runs]
        if run and number - run.last <= reach then
            run.last = number
        else
            runs[#runs + 1] = {window = window, first = number, last = number}
        end
    end
    return runs
end
local function replaceInlineLabels(earlier, wanted)
    if earlier and earlier.isInline then
        for ____, remove in ipairs(shown.inline[earlier] or ({})) do
            remove()
        end
        shown.inline[earlier] = nil
    end
    if wanted and wanted.isInline then
        shown.inline[wanted] = setInlineLabels(wanted, shown.style)
    end
end
--- A buffer repaints all the lines between the first and the last that are due, so each run takes a redraw of its own.
local function replaceRows(wanted)
    local earlier = shown.rows
    local runsByBuffer = {}
    local function collect(window)
        if not vim.api.nvim_win_is_valid(window) then
            return
        end
        local buffer = vim.api.nvim_win_get_buf(window)
        local runs = changedRuns(window, earlier[window], wanted[window])
        local ____opt_8 = runsByBuffer[buffer]
        runsByBuffer[buffer] = ____opt_8 and __TS__ArrayConcat(runsByBuffer[buffer], runs) or runs
    end
    for window in pairs(wanted) do
        collect(window)
    end
    for window in pairs(earlier) do
        if not (wanted[window] ~= nil) then
            collect(window)
        end
    end
    shown.rows = wanted
    local turns = 0
    for ____, runs in pairs(runsByBuffer) do
        turns = math.max(turns, #runs)
    end
    for turn = 0, turns - 1 do
        if turn > 0 then
            vim.cmd("redraw")
        end
        for ____, runs in pairs(runsByBuffer) do
            do
                local __continue32
                repeat
                    local run = runs[turn + 1]
                    if not run then
                        __continue32 = true
                        break
                    end
                    for number = run.first, run.last do
                        local ____replaceInlineLabels_15 = replaceInlineLabels
                        local ____opt_10 = earlier[run.window]
                        local ____temp_14 = ____opt_10 and ____opt_10[number]
                        local ____opt_12 = wanted[run.window]
                        ____replaceInlineLabels_15(____temp_14, ____opt_12 and ____opt_12[number])
                    end
                    invalidateLines(run.window, run.first, run.last)
                    local ____opt_16 = runs[turn + 1 + 1]
                    if (____opt_16 and ____opt_16.window) ~= run.window then
                        invalidateIfCut(run.window, run.last)
                    end
                    __continue32 = true
                until true
                if not __continue32 then
                    break
                end
            end
        end
    end
end
--- The caller redraws, which paints the last of it.
function ____exports.show(question, jump)
    if shown.jump ~= jump then
        shown.jump, shown.style = jump, styleOf(jump)
    end
    local rows = rowsFor(question, jump, shown.style)
    local ____shown_style_isOpaque_20 = shown.style.isOpaque
    if ____shown_style_isOpaque_20 then
        local ____opt_18 = question.look
        ____shown_style_isOpaque_20 = (____opt_18 and ____opt_18.isAfterLanding) ~= true
    end
    local isCovered = ____shown_style_isOpaque_20
    if not provider.painter and not isCovered and not (next(rows) == nil) then
        vim.cmd("redraw")
    end
    provider.painter = painter
    if isCovered then
        dropColors(jump)
    end
    replaceRows(rows)
    jump.turn = jump.turn + 1
end
--- Safe to repeat, if `<C-c>` breaks it off.
function ____exports.clear()
    if not provider.painter then
        return
    end
    local rows = shown.rows
    local ok, problem = pcall(function()
        replaceRows({})
        restoreColors()
        if not (next(rows) == nil) then
            vim.cmd("redraw")
        end
    end)
    shown.rows = ok and shown.rows or rows
    if not ok then
        error(problem, 0)
    end
    for row in pairs(shown.inline) do
        replaceInlineLabels(row, nil)
    end
    provider.painter, shown.jump = nil, nil
end
return ____exports
