-- Generated from src/jump2d/spotters/nodes.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local has = require("reflex.core.compat").has
local ____glyphs = require("reflex.core.text.glyphs")
local glyphEnd = ____glyphs.glyphEnd
local glyphStart = ____glyphs.glyphStart
local isSeen = require("jump2d.screen.spots").isSeen
local IS_INLINE = has.inlineText and has.windowMarks
____exports.NODE_LOOK = {isInline = IS_INLINE}
local function rangeOf(node)
    local fromRow, fromCol, toRow, toCol = node:range()
    local endLine = math.min(
        toCol == 0 and toRow > fromRow and toRow or toRow + 1,
        vim.api.nvim_buf_line_count(0)
    )
    return {
        win_id = vim.api.nvim_get_current_win(),
        buf_id = vim.api.nvim_get_current_buf(),
        line = fromRow + 1,
        column = fromCol + 1,
        end_line = endLine,
        end_column = math.max(
            endLine == toRow + 1 and toCol or vim.fn.col({endLine, "$"}) - 1,
            1
        )
    }
end
--- An order in which each node comes before those that hold it.
function ____exports.isInside(a, b)
    if a.line ~= b.line then
        return a.line > b.line
    end
    if a.column ~= b.column then
        return a.column > b.column
    end
    local ____temp_0
    if a.end_line ~= b.end_line then
        ____temp_0 = a.end_line < b.end_line
    else
        ____temp_0 = a.end_column < b.end_column
    end
    return ____temp_0
end
--- Returns a function that lists the nodes around some bytes of a line, from the innermost out, injected languages
-- included. Nodes with the same text count once, and none is listed twice.
function ____exports.nodeFinder(parser)
    parser:parse({
        vim.fn.line("w0") - 1,
        vim.fn.line("w$") + 1
    })
    local climbed, listed = {}, {}
    return function(line, from, after)
        local row, col = line - 1, from - 1
        local ranges = {}
        parser:for_each_tree(function(tree)
            local fromRow, fromCol, toRow, toCol = tree:root():range()
            if row < fromRow or row == fromRow and col < fromCol or row > toRow or row == toRow and col >= toCol then
                return
            end
            local innermost = tree:root():named_descendant_for_range(row, col, row, after - 1)
            do
                local node = innermost
                while node and not (climbed[node:id()] ~= nil) do
                    climbed[node:id()] = true
                    local range = rangeOf(node)
                    local name = (((((tostring(range.line) .. " ") .. tostring(range.column)) .. " ") .. tostring(range.end_line)) .. " ") .. tostring(range.end_column)
                    if not (listed[name] ~= nil) then
                        ranges[#ranges + 1] = range
                    end
                    listed[name] = true
                    node = node:parent()
                end
            end
        end)
        table.sort(ranges, ____exports.isInside)
        return ranges
    end
end
--- The cell in view that is nearest to an end of the node, and whether it is that very end.
local function nearestCell(lines, node, side)
    local number, column = unpack(side == "start" and ({node.line, node.column}) or ({node.end_line, node.end_column}), 1, 2)
    local line = __TS__ArrayFind(
        lines,
        function(____, each) return (each.foldEnd or each.number) >= number end
    ) or lines[#lines]
    local text = line.text
    local first = line.first
    local last = line.last
    local wanted = line.number == number and glyphStart(text, column - line.offset) or (line.number > number and first or last)
    local at = glyphStart(
        text,
        math.max(
            math.min(wanted, last),
            first
        )
    )
    return {line = line, at = at}, line.number == number and at == wanted
end
--- Between the characters there is room for any number of labels.
local function placeInline(lines, nodes)
    return __TS__ArrayMap(
        nodes,
        function(____, target)
            local start = nearestCell(lines, target, "start")
            local ____temp_1 = {nearestCell(lines, target, "end")}
            local line = ____temp_1[1].line
            local at = ____temp_1[1].at
            local twin = {
                line = line,
                at = math.min(
                    glyphEnd(line.text, at),
                    #line.text + 1
                )
            }
            return {
                line = start.line,
                at = start.at,
                label = "",
                target = target,
                twin = twin
            }
        end
    )
end
--- Over the text, a cell holds one label. An end that is out of view, or shared with a smaller node, takes the nearest free one.
local function placeOverText(lines, nodes)
    local taken = {}
    local function claim(line, at)
        if not isSeen(line, at) or taken[(tostring(line.number) .. ":") .. tostring(at)] ~= nil then
            return nil
        end
        taken[(tostring(line.number) .. ":") .. tostring(at)] = true
        return {line = line, at = at}
    end
    local function claimEnd(node, side, exactly)
        local ____temp_2 = {nearestCell(lines, node, side)}
        local line = ____temp_2[1].line
        local from = ____temp_2[1].at
        local isExact = ____temp_2[2]
        if exactly then
            local ____isExact_3
            if isExact then
                ____isExact_3 = claim(line, from)
            else
                ____isExact_3 = nil
            end
            return ____isExact_3
        end
        local cell
        do
            local at = from
            while not cell and at <= line.last do
                cell = claim(line, at)
                at = glyphEnd(line.text, at)
            end
        end
        do
            local at = from
            while not cell and at >= line.first do
                cell = claim(line, at)
                at = glyphStart(line.text, at - 1)
            end
        end
        return cell
    end
    local ends = __TS__ArrayMap(
        nodes,
        function(____, target) return {
            target = target,
            start = claimEnd(target, "start", true),
            ["end"] = claimEnd(target, "end", true)
        } end
    )
    for ____, node in ipairs(ends) do
        if not node.start and not node["end"] then
            node.start = claimEnd(node.target, "start", false)
        end
    end
    return __TS__ArrayFlatMap(
        ends,
        function(____, ____bindingPattern0)
            local ____end
            local start
            local target
            target = ____bindingPattern0.target
            start = ____bindingPattern0.start
            ____end = ____bindingPattern0["end"]
            local cell = start or ____end
            if not cell then
                return {}
            end
            local isOneCell = target.line == target.end_line and target.column == target.end_column
            local ____temp_5
            if start and ____end then
                ____temp_5 = ____end
            else
                local ____isOneCell_4
                if isOneCell then
                    ____isOneCell_4 = nil
                else
                    ____isOneCell_4 = claimEnd(target, start and "end" or "start", false)
                end
                ____temp_5 = ____isOneCell_4
            end
            local twin = ____temp_5
            return {{
                line = cell.line,
                at = cell.at,
                label = "",
                target = target,
                twin = twin
            }}
        end
    )
end
--- `lines` are those of the nodes' window, which must be current.
function ____exports.nodeSpots(lines, nodes)
    return #lines == 0 and ({}) or (IS_INLINE and placeInline or placeOverText)(lines, nodes)
end
--- The node's text in view, a line at a time.
function ____exports.regionOf(lines, node)
    return __TS__ArrayFilter(
        __TS__ArrayMap(
            __TS__ArrayFilter(
                lines,
                function(____, ____bindingPattern0)
                    local number
                    number = ____bindingPattern0.number
                    return number >= node.line and number <= node.end_line
                end
            ),
            function(____, line)
                local at = line.number == node.line and math.max(node.column - line.offset, 1) or 1
                local last = line.number == node.end_line and math.min(node.end_column - line.offset, #line.text) or #line.text
                return {
                    line = line,
                    at = math.min(at, last + 1),
                    after = last + 1,
                    label = ""
                }
            end
        ),
        function(____, ____bindingPattern0)
            local after
            local at
            at = ____bindingPattern0.at
            after = ____bindingPattern0.after
            return at >= 1 and after > at
        end
    )
end
return ____exports
