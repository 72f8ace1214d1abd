-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____utf8 = require("reflex.utf8")
local codePointAt = ____utf8.codePointAt
local ____glyphs = require("jump2d.screen.glyphs")
local glyphEnd = ____glyphs.glyphEnd
local glyphStart = ____glyphs.glyphStart
local tables = {}
local function keywordTable()
    local option = vim.api.nvim_get_option_value("iskeyword", {scope = "local"})
    local known = tables[option] or ({})
    tables[option] = known
    return known
end
function ____exports.wordEdges(____bindingPattern0, edge)
    local last
    local first
    local text
    text = ____bindingPattern0.text
    first = ____bindingPattern0.first
    last = ____bindingPattern0.last
    local known = keywordTable()
    local positions = {}
    local count = 0
    local previous = 0
    local wasKeyword = false
    do
        local at = first > 1 and glyphStart(text, first - 1) or 1
        while previous <= last and at <= #text do
            local byte = string.byte(text, at)
            local codePoint = byte < 128 and byte or codePointAt(text, at)
            local isKeyword = known[codePoint]
            if isKeyword == nil then
                isKeyword = vim.fn.match(
                    vim.fn.nr2char(codePoint),
                    "\\k"
                ) == 0
                known[codePoint] = isKeyword
            end
            if isKeyword ~= wasKeyword and isKeyword == (edge == "start") then
                local ____count_0 = count
                count = ____count_0 + 1
                positions[____count_0 + 1] = isKeyword and at or previous
            end
            wasKeyword = isKeyword
            previous = at
            at = glyphEnd(text, at)
        end
    end
    if wasKeyword and edge == "end" then
        positions[count + 1] = previous
    end
    return positions
end
return ____exports
