-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
function ____exports.readSlice(buffer, line, fromCol, toCol, margin)
    local offset = math.max(fromCol - 1 - margin, 0)
    local text = vim.api.nvim_buf_get_text(
        buffer,
        line - 1,
        offset,
        line - 1,
        toCol + margin,
        {}
    )[1] or ""
    return {line = line, text = text, offset = offset, isCutShort = offset + #text == toCol + margin}
end
return ____exports
