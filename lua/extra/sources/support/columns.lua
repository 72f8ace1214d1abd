-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local function widthOf(text)
    return vim.api.nvim_strwidth(text)
end
function ____exports.padderFor(texts)
    local widest = 0
    for ____, text in ipairs(texts) do
        widest = math.max(
            widest,
            widthOf(text)
        )
    end
    return function(text) return text .. string.rep(
        " ",
        widest - widthOf(text)
    ) end
end
function ____exports.oneLine(text)
    local flat = string.gsub(text, "[%z\r\n]+", " ")
    return flat
end
return ____exports
