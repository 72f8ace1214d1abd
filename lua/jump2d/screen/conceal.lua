-- Generated from src/jump2d/screen/conceal.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local __TS__StringIncludes = require("reflex.lualib").__TS__StringIncludes
local ____exports = {}
local ____mode = require("reflex.core.mode")
local currentMode = ____mode.currentMode
local hasSelection = ____mode.hasSelection
local ____glyphs = require("reflex.core.text.glyphs")
local glyphAt = ____glyphs.glyphAt
local glyphEnd = ____glyphs.glyphEnd
local ____compat = require("jump2d.compat")
local extmarksIn = ____compat.extmarksIn
local isLineConcealed = ____compat.isLineConcealed
local vimMatches = require("jump2d.line").vimMatches
local ____highlighter = require("jump2d.screen.highlighter")
local concealingQuery = ____highlighter.concealingQuery
local highlighterOf = ____highlighter.highlighterOf
--- Starting a tree-sitter query is slow, so one serves this many rows.
local ROWS_A_QUERY = 64
--- As a region's substitute, says that its lines may not be drawn at all.
local WHOLE_LINES = "\n"
local function byExtmarks(____bindingPattern0)
    local text
    local offset
    local number
    number = ____bindingPattern0.number
    offset = ____bindingPattern0.offset
    text = ____bindingPattern0.text
    local regions = {}
    for ____, ____value in ipairs(extmarksIn({number - 1, offset}, {number - 1, offset + #text})) do
        local row = ____value[2]
        local col = ____value[3]
        local details = ____value[4]
        local ____details_0 = details
        local conceal = ____details_0.conceal
        local conceal_lines = ____details_0.conceal_lines
        local end_row = ____details_0.end_row
        if end_row == nil then
            end_row = row
        end
        local end_col = ____details_0.end_col
        if end_col == nil then
            end_col = col
        end
        if type(conceal) == "string" then
            regions[#regions + 1] = {
                row,
                col,
                end_row,
                end_col,
                conceal
            }
        end
        if conceal_lines ~= nil then
            regions[#regions + 1] = {
                row,
                col,
                end_row,
                end_col,
                WHOLE_LINES
            }
        end
    end
    return regions
end
local function byTreesitter(buffer, fromRow, toRow)
    local regions = {}
    local ____opt_1 = highlighterOf(buffer)
    if ____opt_1 ~= nil then
        ____opt_1.tree:for_each_tree(function(tree, parser)
            local firstRow, ____, lastRow = tree:root():range()
            local ____temp_2
            if firstRow < toRow and fromRow <= lastRow then
                ____temp_2 = concealingQuery(parser:lang())
            else
                ____temp_2 = nil
            end
            local query = ____temp_2
            if not query then
                return
            end
            for capture, node, metadata in query:iter_captures(
                tree:root(),
                buffer,
                fromRow,
                toRow
            ) do
                do
                    local __continue10
                    repeat
                        local ____metadata_conceal_5 = metadata.conceal
                        if ____metadata_conceal_5 == nil then
                            local ____opt_3 = metadata[capture]
                            ____metadata_conceal_5 = ____opt_3 and ____opt_3.conceal
                        end
                        local substitute = ____metadata_conceal_5
                        local ____metadata_conceal_lines_8 = metadata.conceal_lines
                        if ____metadata_conceal_lines_8 == nil then
                            local ____opt_6 = metadata[capture]
                            ____metadata_conceal_lines_8 = ____opt_6 and ____opt_6.conceal_lines
                        end
                        local hidesLines = ____metadata_conceal_lines_8 ~= nil
                        if substitute == nil and not hidesLines then
                            __continue10 = true
                            break
                        end
                        local startRow, startCol, endRow, endCol = node:range()
                        if substitute ~= nil then
                            regions[#regions + 1] = {
                                startRow,
                                startCol,
                                endRow,
                                endCol,
                                substitute
                            }
                        end
                        if hidesLines then
                            regions[#regions + 1] = {
                                startRow,
                                startCol,
                                endRow,
                                endCol,
                                WHOLE_LINES
                            }
                        end
                        __continue10 = true
                    until true
                    if not __continue10 then
                        break
                    end
                end
            end
        end)
    end
    return regions
end
--- What tree-sitter conceals changes only with the text, so one jump asks once.
local nodesByJump = {}
setmetatable(nodesByJump, {__mode = "k"})
local function concealedNodes(jump, ____bindingPattern0)
    local number
    local tick
    local buffer
    buffer = ____bindingPattern0.buffer
    tick = ____bindingPattern0.tick
    number = ____bindingPattern0.number
    local known, name = nodesByJump[jump] or ({}), (((tostring(buffer) .. " ") .. tostring(tick)) .. " ") .. tostring(number)
    nodesByJump[jump] = known
    if not (known[name] ~= nil) then
        known[name] = byTreesitter(buffer, number - 1, number - 1 + ROWS_A_QUERY)
    end
    return known[name]
end
local function byMatches(line, matches)
    local row = line.number - 1
    local regions = {}
    for ____, ____value in ipairs(matches) do
        local group = ____value.group
        local pattern = ____value.pattern
        local conceal = ____value.conceal
        if conceal == nil then
            conceal = ""
        end
        do
            local __continue17
            repeat
                if group ~= "Conceal" or pattern == nil then
                    __continue17 = true
                    break
                end
                for ____, ____value in ipairs(vimMatches(line, "\\C" .. pattern)) do
                    local at = ____value[1]
                    local after = ____value[2]
                    regions[#regions + 1] = {
                        row,
                        line.offset + at - 1,
                        row,
                        line.offset + after - 1,
                        conceal
                    }
                end
                __continue17 = true
            until true
            if not __continue17 then
                break
            end
        end
    end
    return regions
end
--- Under tree-sitter a buffer has no syntax, but for items that were defined by hand.
local function maySyntaxConceal()
    return vim.bo.syntax ~= "" or __TS__StringIncludes(
        vim.fn.execute("syntax list"),
        "conceal"
    )
end
--- Looks in the regions of the line, and then asks the syntax.
local function lookupFor(lineNumber, regions, asksSyntax)
    local row = lineNumber - 1
    return function(column)
        for ____, region in ipairs(regions) do
            local isInside = (region[1] < row or region[2] < column) and (region[3] > row or column <= region[4])
            if isInside then
                return {region, region[5]}
            end
        end
        if not asksSyntax then
            return nil
        end
        local isConcealed, substitute, sequence = unpack(
            vim.fn.synconcealed(lineNumber, column),
            1,
            3
        )
        return isConcealed == 1 and ({sequence, substitute}) or nil
    end
end
--- Neovim shows the cursor's line and the selection as they are, unless 'concealcursor' names the mode.
local function isRevealed(____bindingPattern0)
    local cursor
    local number
    local origin
    local window
    window = ____bindingPattern0.window
    origin = ____bindingPattern0.origin
    number = ____bindingPattern0.number
    cursor = ____bindingPattern0.cursor
    if window ~= origin then
        return false
    end
    local visual = hasSelection()
    local otherEnd = visual and vim.fn.line("v") or cursor[1]
    if number < math.min(cursor[1], otherEnd) or number > math.max(cursor[1], otherEnd) then
        return false
    end
    return not __TS__StringIncludes(
        vim.wo.concealcursor,
        visual and "v" or (currentMode() == "c" and "c" or "n")
    )
end
--- Calls `visit` for each glyph from the first in view, with its cells and those that are drawn, until it returns false.
local function walk(line, lookUp, visit)
    local ____line_10 = line
    local text = ____line_10.text
    local offset = ____line_10.offset
    local level = vim.wo.conceallevel
    local previous
    do
        local at = line.first
        while at <= #text do
            local width = vim.api.nvim_strwidth(glyphAt(text, at))
            local part = lookUp(offset + at)
            local hasSubstitute = part and part[1] ~= previous and (level == 1 or level == 2 and part[2] ~= "")
            previous = part and part[1]
            if not visit(at, width, not part and width or (hasSubstitute and 1 or 0)) then
                return
            end
            at = glyphEnd(text, at)
        end
    end
end
--- Without 'wrap', the text after a concealed part moves left, so more of the line fits.
local function widen(line, lookUp)
    local ____line_13 = line
    local last = ____line_13.last
    local room = 0
    walk(
        line,
        lookUp,
        function(at, width, drawn)
            room = room + ((at <= last and width or 0) - drawn)
            if room >= 0 then
                line.last = math.max(line.last, at)
            end
            return room >= 0
        end
    )
end
--- A line wraps where it would without conceal, and the text of each row closes up by itself.
local function screenCells(line, lookUp)
    local cells = {}
    local row, nextCol = 0, 0
    --- The cells that conceal has taken out of this row so far.
    local hidden = 0
    local function add(at, width, drawn)
        local told = vim.fn.screenpos(0, line.number, line.offset + at)
        if told.col > 0 and told.row ~= row then
            row, nextCol, hidden = told.row, told.col, 0
        end
        local col = math.max(told.col - hidden, nextCol)
        cells[line.offset + at] = {row = row, col = col}
        hidden, nextCol = hidden + width - drawn, col + drawn
        return at < line.last
    end
    walk(line, lookUp, add)
    return cells
end
--- For lines that are taken from top to bottom.
function ____exports.concealer(jump, wraps)
    local asksSyntax, matches = maySyntaxConceal(), vim.fn.getmatches()
    local nodes = {}
    local nodesUntil = 0
    return function(line)
        local row = line.number - 1
        if line.number > nodesUntil then
            nodesUntil = row + ROWS_A_QUERY
            nodes = concealedNodes(jump, line)
        end
        local regions = {}
        local mayBeGone = false
        for ____, source in ipairs({
            nodes,
            byExtmarks(line),
            byMatches(line, matches)
        }) do
            for ____, region in ipairs(source) do
                do
                    local __continue46
                    repeat
                        if region[1] > row or row > region[3] then
                            __continue46 = true
                            break
                        end
                        if region[5] == WHOLE_LINES then
                            mayBeGone = true
                        else
                            regions[#regions + 1] = region
                        end
                        __continue46 = true
                    until true
                    if not __continue46 then
                        break
                    end
                end
            end
        end
        if mayBeGone and isLineConcealed(line.number) then
            return false
        end
        if #regions == 0 and not asksSyntax or line.foldEnd ~= nil or isRevealed(line) then
            return true
        end
        local lookUp = lookupFor(line.number, regions, asksSyntax)
        line.isHidden = function(column) return lookUp(column) ~= nil end
        if not wraps and line.last < #line.text then
            widen(line, lookUp)
        end
        local cells
        line.screenCell = function(column)
            cells = cells or screenCells(line, lookUp)
            return cells[column] or vim.fn.screenpos(0, line.number, column)
        end
        return true
    end
end
return ____exports
