-- Generated from src/jump2d/match/syntax.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local function toNode(node)
    local fromRow, fromCol, toRow, toCol = node:range()
    local endLine = math.min(
        toCol == 0 and toRow > fromRow and toRow or toRow + 1,
        vim.fn.line("$")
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
local function isInside(a, b)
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
--- From the innermost out, injected languages included. Nodes with the same text count once.
function ____exports.nodesAtCursor(parser)
    local line, col = unpack(
        vim.api.nvim_win_get_cursor(0),
        1,
        2
    )
    local row = line - 1
    parser:parse({row, row + 1})
    local nodes = {}
    parser:for_each_tree(function(tree)
        local fromRow, fromCol, toRow, toCol = tree:root():range()
        if row < fromRow or row == fromRow and col < fromCol or row > toRow or row == toRow and col >= toCol then
            return
        end
        local innermost = tree:root():named_descendant_for_range(row, col, row, col + 1)
        do
            local node = innermost
            while node do
                nodes[#nodes + 1] = toNode(node)
                node = node:parent()
            end
        end
    end)
    table.sort(nodes, isInside)
    return __TS__ArrayFilter(
        nodes,
        function(____, node, index) return not vim.deep_equal(node, nodes[index]) end
    )
end
return ____exports
