-- Generated from src/reflex/core/text/glyphs.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____utf8 = require("reflex.core.text.utf8")
local characterLength = ____utf8.characterLength
local characterStart = ____utf8.characterStart
local codePointAt = ____utf8.codePointAt
--- The first byte of U+0300, below which nothing combines.
local FIRST_COMBINING_BYTE = 204
local FIRST_HAN_BYTE, LAST_HAN_BYTE = 228, 233
local FIRST_EMOJI = 9728
local LONGEST_GLYPH = 64
local joiners = {}
--- Whether the character here can be part of the one before it.
local function mayJoin(text, at)
    local lead = at > #text and 0 or string.byte(text, at)
    if lead < FIRST_COMBINING_BYTE or lead >= FIRST_HAN_BYTE and lead <= LAST_HAN_BYTE then
        return false
    end
    local codePoint = codePointAt(text, at)
    local joins = joiners[codePoint]
    if joins == nil then
        local isEmoji = codePoint >= 126976 or codePoint >= FIRST_EMOJI and codePoint < 10240
        joins = isEmoji or vim.fn.strchars(
            "a" .. vim.fn.nr2char(codePoint),
            1
        ) == 1
        joiners[codePoint] = joins
    end
    return joins
end
--- The position just after the glyph that starts at `at`. Past the end of the text, each position is a glyph.
function ____exports.glyphEnd(text, at)
    local next = at + characterLength(text, at)
    if not mayJoin(text, next) then
        return next
    end
    return math.max(
        next,
        at + vim.fn.byteidx(
            string.sub(text, at, at + LONGEST_GLYPH),
            1
        )
    )
end
--- The start of the glyph that holds the byte at `at`.
function ____exports.glyphStart(text, at)
    if at < 1 or at > #text or string.byte(text, at) < 128 then
        return at
    end
    local start = characterStart(text, at)
    while start > 1 and at - start < LONGEST_GLYPH and mayJoin(text, start) do
        start = characterStart(text, start - 1)
    end
    do
        local next = ____exports.glyphEnd(text, start)
        while next <= at do
            start = next
            next = ____exports.glyphEnd(text, start)
        end
    end
    return start
end
function ____exports.glyphAt(text, at)
    return string.sub(
        text,
        at,
        ____exports.glyphEnd(text, at) - 1
    )
end
function ____exports.glyphs(text)
    local result = {}
    do
        local at = 1
        while at <= #text do
            result[#result + 1] = ____exports.glyphAt(text, at)
            at = ____exports.glyphEnd(text, at)
        end
    end
    return result
end
return ____exports
