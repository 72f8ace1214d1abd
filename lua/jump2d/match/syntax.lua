-- Generated from src/jump2d/match/syntax.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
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
return ____exports
