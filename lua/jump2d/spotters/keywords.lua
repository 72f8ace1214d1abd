-- Generated from src/jump2d/spotters/keywords.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____glyphs = require("reflex.core.text.glyphs")
local glyphEnd = ____glyphs.glyphEnd
local glyphStart = ____glyphs.glyphStart
local ____pattern = require("reflex.core.text.pattern")
local ASCII = ____pattern.ASCII
local setOf = ____pattern.setOf
local codePointAt = require("reflex.core.text.utf8").codePointAt
local LOCAL = {scope = "local"}
local gmatchPositions = string.gmatch
local byOption = {}
local function readKeywords()
    local members = vim.fn.substitute(
        table.concat(ASCII, ""),
        "\\k\\@!\\_.",
        "",
        "g"
    )
    return {
        asciiWord = ("()" .. setOf(members)) .. "+()",
        codePoints = {}
    }
end
--- For the current buffer.
local function keywords()
    local option = vim.api.nvim_get_option_value("iskeyword", LOCAL)
    local known = byOption[option] or readKeywords()
    byOption[option] = known
    return known
end
local function isKeywordAt(text, at, known)
    local codePoint = codePointAt(text, at)
    local ____known_codePoint_0 = known[codePoint]
    if ____known_codePoint_0 == nil then
        ____known_codePoint_0 = vim.fn.match(
            vim.fn.nr2char(codePoint),
            "\\k"
        ) == 0
    end
    local isKeyword = ____known_codePoint_0
    known[codePoint] = isKeyword
    return isKeyword
end
--- Whether a word of the current buffer began before this position, and goes on there.
function ____exports.isWithinWord(text, at)
    if at <= 1 or at > #text then
        return false
    end
    local known = keywords().codePoints
    return isKeywordAt(text, at, known) and isKeywordAt(
        text,
        glyphStart(text, at - 1),
        known
    )
end
local function asciiEdges(____bindingPattern0, edge)
    local text
    text = ____bindingPattern0.text
    local positions = {}
    local count = 0
    for start, after in gmatchPositions(
        text,
        keywords().asciiWord
    ) do
        local ____count_1 = count
        count = ____count_1 + 1
        positions[____count_1 + 1] = edge == "start" and start or after - 1
    end
    return positions
end
--- The first or the last character of each word in view, in a line of the current buffer.
function ____exports.wordEdges(line, edge)
    if line.isAscii then
        return asciiEdges(line, edge)
    end
    local ____line_2 = line
    local text = ____line_2.text
    local first = ____line_2.first
    local last = ____line_2.last
    local known = keywords().codePoints
    local positions = {}
    local previous = 0
    local wasKeyword = false
    do
        local at = first > 1 and glyphStart(text, first - 1) or 1
        while previous <= last and at <= #text do
            local isKeyword = isKeywordAt(text, at, known)
            if isKeyword ~= wasKeyword and isKeyword == (edge == "start") then
                positions[#positions + 1] = isKeyword and at or previous
            end
            wasKeyword = isKeyword
            previous = at
            at = glyphEnd(text, at)
        end
    end
    if wasKeyword and edge == "end" then
        positions[#positions + 1] = previous
    end
    return positions
end
return ____exports
