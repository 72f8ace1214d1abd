-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____compat = require("extra.compat")
local optionsOf = ____compat.optionsOf
function ____exports.lineOf(buffer, lnum)
    return vim.api.nvim_buf_get_lines(buffer, lnum - 1, lnum, false)[1] or ""
end
function ____exports.clamp(place)
    local ____place_0 = place
    local bufnr = ____place_0.bufnr
    local last = bufnr ~= nil and vim.api.nvim_buf_is_loaded(bufnr) and vim.api.nvim_buf_line_count(bufnr) or math.huge
    place.lnum = math.max(
        1,
        math.min(place.lnum or 1, last)
    )
    place.col = math.max(1, place.col or 1)
    if bufnr ~= nil and place.end_lnum ~= nil and place.end_lnum > last then
        place.end_lnum = last
        place.end_col = #____exports.lineOf(bufnr, last) + 1
    end
    return place
end
function ____exports.positionText(label, lnum, col)
    return (((label .. "│") .. tostring(lnum)) .. "│") .. tostring(col)
end
function ____exports.listChosenBuffer(picker)
    picker.onClose(function(chosen)
        local buffer = chosen and chosen.bufnr
        if buffer == nil or not vim.api.nvim_buf_is_valid(buffer) then
            return
        end
        if optionsOf(buffer).buftype ~= "" then
            return
        end
        optionsOf(buffer).buflisted = true
    end)
end
return ____exports
