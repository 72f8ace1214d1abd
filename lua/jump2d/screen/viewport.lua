-- Generated from src/jump2d/screen/viewport.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local has = require("reflex.core.compat").has
local ____glyphs = require("reflex.core.text.glyphs")
local glyphAt = ____glyphs.glyphAt
local glyphEnd = ____glyphs.glyphEnd
local glyphStart = ____glyphs.glyphStart
local contains = require("reflex.core.text.pattern").contains
local ____line = require("jump2d.line")
local ALL_ASCII = ____line.ALL_ASCII
local BLANK = ____line.BLANK
local readText = ____line.readText
local withoutNul = ____line.withoutNul
local coverOf = require("jump2d.screen.windows").coverOf
--- Bytes read on each side of what is shown, so that a pattern has its context.
local MARGIN = 1024
--- The width of `<<<` and of `@@@`.
local MARKER = 3
--- Up to this many bytes, a window's lines are quicker to read all at once.
local BULK = 16384
--- From this many bytes in view, it pays to know how a line wraps.
local LONG = 500
local function cellsInRows(____bindingPattern0, rows)
    local width
    local info
    info = ____bindingPattern0.info
    width = ____bindingPattern0.width
    local hasNumbers = vim.wo.number or vim.wo.relativenumber
    local digits = math.max(
        vim.wo.numberwidth,
        #tostring(vim.fn.line("$")) + 1
    )
    local extra = hasNumbers and __TS__StringIncludes(vim.o.cpoptions, "n") and math.min(digits, info.textoff) or 0
    return rows * width + (rows - 1) * extra
end
--- How many rows are left for the line after `bottom`.
local function rowsLeft(____bindingPattern0)
    local bottom
    local info
    info = ____bindingPattern0.info
    bottom = ____bindingPattern0.bottom
    local bottomRow = info.winrow + (info.winbar or 0) + info.height - 1
    local next = vim.fn.screenpos(0, bottom + 1, 1)
    if next.col > 0 then
        return bottomRow - next.row + 1
    end
    local fold = vim.fn.foldclosed(bottom)
    local ____end = vim.fn.screenpos(
        0,
        fold == -1 and bottom or fold,
        fold == -1 and math.max(
            vim.fn.col({bottom, "$"}) - 1,
            1
        ) or 1
    )
    return ____end.col > 0 and bottomRow - ____end.row or 0
end
--- The cells of the line that the window's lower edge cuts; nil if none is drawn.
local function cellsOfCutLine(frame)
    local display = vim.o.display
    local truncates = __TS__StringIncludes(display, "truncate")
    if not frame.wraps or not (truncates or __TS__StringIncludes(display, "lastline")) then
        return nil
    end
    local rows = rowsLeft(frame) - (truncates and 1 or 0)
    return rows > 0 and ({
        1,
        cellsInRows(frame, rows) - (truncates and 0 or MARKER)
    }) or nil
end
--- The cells of a line that the window has room for; nil if that is all of them.
local function cellsOf(frame, lineNumber)
    local ____frame_view_0 = frame.view
    local topline = ____frame_view_0.topline
    local leftcol = ____frame_view_0.leftcol
    local skipcol = ____frame_view_0.skipcol
    if not frame.wraps then
        return {leftcol + 1, leftcol + frame.width}
    end
    if lineNumber ~= topline then
        return nil
    end
    local marked = skipcol > 0 and has.smoothscroll and vim.o.showbreak == "" and math.max(MARKER - frame.info.textoff, 0) or 0
    return {
        skipcol + marked + 1,
        skipcol + cellsInRows(frame, frame.info.height)
    }
end
--- Whether each byte of the line takes one cell at most, so that its length says whether it fits.
local function isNarrow(____bindingPattern0)
    local text
    local number
    number = ____bindingPattern0.number
    text = ____bindingPattern0.text
    if contains(text, "[^ -~]") then
        return false
    end
    local marks = has.inlineText and require("jump2d.compat").extmarksIn({number - 1, 0}, {number - 1, -1}) or ({})
    return not __TS__ArraySome(
        marks,
        function(____, mark) return mark[4].virt_text_pos == "inline" end
    )
end
--- Narrows the line to the characters that lie whole within the cells.
local function clip(line, ____bindingPattern0)
    local lastCell
    local firstCell
    firstCell = ____bindingPattern0[1]
    lastCell = ____bindingPattern0[2]
    local ____line_1 = line
    local buffer = ____line_1.buffer
    local number = ____line_1.number
    local from = firstCell == 1 and 1 or require("reflex.core.text.position").columnAtCell(number, firstCell)
    local to = require("reflex.core.text.position").columnAtCell(number, lastCell)
    local length = to - math.max(from - MARGIN, 1) + MARGIN
    line.offset = math.max(from - MARGIN - 1, 0)
    line.text = readText(buffer, number, line.offset, length)
    line.isCut = #line.text == length
    local first = glyphStart(line.text, from - line.offset)
    local function firstWidth()
        return vim.api.nvim_strwidth(glyphAt(line.text, first))
    end
    local startsOutside = firstCell > 1 and vim.fn.virtcol({number, line.offset + first}) - firstWidth() + 1 < firstCell
    line.first = startsOutside and glyphEnd(line.text, first) or first
    local last = glyphStart(line.text, to - line.offset)
    local endCell = vim.fn.virtcol({number, line.offset + last})
    line.last = endCell > lastCell and last - 1 or glyphEnd(line.text, last) - (endCell == lastCell and 1 or 0)
    if endCell < firstCell then
        line.last = 0
    end
end
local function fit(line, cells, frame)
    local isWhole = not cells or cells[1] == 1 and not line.isCut and not frame.wraps and #line.text < cells[2] and isNarrow(line)
    if not isWhole then
        clip(line, cells)
        return
    end
    if line.isCut then
        line.text = vim.fn.getline(line.number)
    end
    line.isCut = false
    line.last = #line.text + 1
end
--- Whether a wrapped line is laid out as a plain grid, byte by byte.
local function isGrid(line, frame)
    local ____vim_wo_2 = vim.wo
    local linebreak = ____vim_wo_2.linebreak
    local breakindent = ____vim_wo_2.breakindent
    local list = ____vim_wo_2.list
    if linebreak or breakindent or list or vim.o.showbreak ~= "" or cellsInRows(frame, 2) ~= 2 * frame.width then
        return false
    end
    local column = line.offset + line.first
    return not line.isHidden and isNarrow(line) and vim.fn.virtcol({line.number, column}) == column
end
local function readFrame(window)
    local bottom = math.max(
        vim.fn.line("w0"),
        vim.fn.line("w$")
    )
    vim.fn.wincol()
    local info = unpack(
        vim.fn.getwininfo(window),
        1,
        1
    )
    if not info or info.height < 1 or info.width <= info.textoff then
        return nil
    end
    return {
        info = info,
        view = vim.fn.winsaveview(),
        wraps = vim.wo.wrap,
        width = info.width - info.textoff,
        bottom = bottom
    }
end
local function readLines(frame, origin, conceal, cover)
    local window, buffer = vim.api.nvim_get_current_win(), vim.api.nvim_get_current_buf()
    local tick = vim.api.nvim_buf_get_changedtick(buffer)
    local cursor = vim.api.nvim_win_get_cursor(window)
    local ____temp_3
    if frame.bottom < vim.fn.line("$") then
        ____temp_3 = cellsOfCutLine(frame)
    else
        ____temp_3 = nil
    end
    local cutCells = ____temp_3
    local ____frame_view_4 = frame.view
    local topline = ____frame_view_4.topline
    local bottom = frame.bottom + (cutCells and 1 or 0)
    local size = vim.api.nvim_buf_get_offset(buffer, bottom) - vim.api.nvim_buf_get_offset(buffer, topline - 1)
    local texts = size < BULK and vim.api.nvim_buf_get_lines(buffer, topline - 1, bottom, false) or ({})
    local lines = {}
    do
        local number = topline
        while number <= bottom do
            do
                local __continue25
                repeat
                    local whole = texts[number - topline + 1]
                    local text = whole == nil and readText(buffer, number, 0, MARGIN) or withoutNul(whole)
                    local isCut = whole == nil and #text == MARGIN
                    local isBlank = contains(text, BLANK) and (not isCut or vim.fn.nextnonblank(number) ~= number)
                    local line = {
                        window = window,
                        buffer = buffer,
                        tick = tick,
                        cursor = cursor,
                        origin = origin,
                        number = number,
                        text = text,
                        offset = 0,
                        isCut = isCut,
                        first = 1,
                        last = 1,
                        isBlank = isBlank,
                        isAscii = false
                    }
                    local foldEnd = vim.fn.foldclosedend(number)
                    if foldEnd ~= -1 then
                        line.showsFoldText = not has.transparentFolds or vim.wo.foldtext ~= ""
                        if not line.showsFoldText then
                            fit(line, {frame.view.leftcol + 1, frame.view.leftcol + frame.width}, frame)
                        end
                        if line.first > line.last then
                            line.showsFoldText, line.first, line.last = true, 1, 1
                        end
                        number = foldEnd
                        line.foldEnd = number
                    else
                        local ____fit_6 = fit
                        local ____temp_5
                        if number > frame.bottom then
                            ____temp_5 = cutCells
                        else
                            ____temp_5 = cellsOf(frame, number)
                        end
                        ____fit_6(line, ____temp_5, frame)
                        if isBlank and line.first > line.last then
                            line.last = 1
                            line.first = 1
                        end
                    end
                    if (conceal and conceal(line)) == false then
                        __continue25 = true
                        break
                    end
                    local isLong = frame.wraps and foldEnd == -1 and line.last - line.first > LONG
                    if isLong and isGrid(line, frame) then
                        line.rowLength = frame.width
                    end
                    line.isAscii = contains(line.text, ALL_ASCII)
                    if cover ~= nil then
                        cover(line)
                    end
                    lines[#lines + 1] = line
                    __continue25 = true
                until true
                if not __continue25 then
                    break
                end
            end
            number = number + 1
        end
    end
    return lines
end
--- Changes with the text, the view and the size. A fold or virtual text moves the last line, or puts another there.
local function describe(____bindingPattern0)
    local bottom
    local width
    local view
    local info
    info = ____bindingPattern0.info
    view = ____bindingPattern0.view
    width = ____bindingPattern0.width
    bottom = ____bindingPattern0.bottom
    local ____vim_fn_screenpos_result_11 = vim.fn.screenpos(0, bottom, 1)
    local row = ____vim_fn_screenpos_result_11.row
    local buffer, tick = vim.api.nvim_get_current_buf(), vim.api.nvim_buf_get_changedtick(0)
    local ____view_12 = view
    local lnum = ____view_12.lnum
    local col = ____view_12.col
    local topline = ____view_12.topline
    local skipcol = ____view_12.skipcol
    return table.concat({
        buffer,
        tick,
        lnum,
        col,
        topline,
        skipcol,
        bottom,
        row,
        width,
        info.height
    }, " ")
end
--- The lines of the current window, from top to bottom. A closed fold is one line.
function ____exports.visibleLines(jump)
    local window = vim.api.nvim_get_current_win()
    local frame = readFrame(window)
    if not frame then
        return {}
    end
    local conceals, cover = vim.wo.conceallevel > 0, coverOf(window, jump)
    local turn = (conceals or cover or not frame.wraps) and jump.turn or 0
    local ____opt_13 = jump.linesRead
    local earlier, look = ____opt_13 and ____opt_13[window], (tostring(turn) .. " ") .. describe(frame)
    if (earlier and earlier.look) == look then
        return earlier.lines
    end
    local lines = readLines(
        frame,
        jump.window,
        conceals and require("jump2d.screen.conceal").concealer(jump, frame.wraps) or nil,
        cover
    )
    local ____jump_17, ____linesRead_18 = jump, "linesRead"
    if ____jump_17[____linesRead_18] == nil then
        ____jump_17[____linesRead_18] = {}
    end
    jump.linesRead[window] = {look = look, lines = lines}
    return lines
end
return ____exports
