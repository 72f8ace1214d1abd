-- Generated from src/extra/lines.ts by `npm run build`. Do not edit.
local ____exports = {}
local BLOCK_LINES = 32
--- For reading many lines, or one line many times, while the buffer stays as it is.
function ____exports.cachedLines(buffer)
    local blocks = {}
    return function(lnum)
        local index = (lnum - 1) % BLOCK_LINES
        local row = lnum - 1 - index
        local block = blocks[row] or vim.api.nvim_buf_get_lines(buffer, row, row + BLOCK_LINES, false)
        blocks[row] = block
        return block[index + 1] or ""
    end
end
return ____exports
