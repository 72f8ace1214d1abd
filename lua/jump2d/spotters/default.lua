-- Generated from src/jump2d/spotters/default.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local __TS__ArrayFind = require("reflex.lualib").__TS__ArrayFind
local ____exports = {}
local contains = require("reflex.core.text.pattern").contains
local codePointAt = require("reflex.core.text.utf8").codePointAt
local BLANK = 0
local PUNCTUATION = 1
local LETTER = 2
local CAPITAL = 3
--- Beyond ASCII: the first and last code point of each range, and its class.
local RANGES = {
    {160, 160, BLANK},
    {161, 161, PUNCTUATION},
    {171, 171, PUNCTUATION},
    {187, 187, PUNCTUATION},
    {191, 191, PUNCTUATION},
    {1548, 1548, PUNCTUATION},
    {1563, 1567, PUNCTUATION},
    {2404, 2405, PUNCTUATION},
    {8192, 8202, BLANK},
    {8208, 8231, PUNCTUATION},
    {8239, 8239, BLANK},
    {8240, 8286, PUNCTUATION},
    {12288, 12288, BLANK},
    {12289, 12291, PUNCTUATION},
    {12296, 12319, PUNCTUATION},
    {12539, 12539, PUNCTUATION},
    {65281, 65295, PUNCTUATION},
    {65306, 65312, PUNCTUATION},
    {65339, 65344, PUNCTUATION},
    {65371, 65381, PUNCTUATION}
}
local classes = {}
local function classify(codePoint)
    if codePoint >= 128 then
        local ____opt_0 = __TS__ArrayFind(
            RANGES,
            function(____, ____bindingPattern0)
                local high
                local low
                low = ____bindingPattern0[1]
                high = ____bindingPattern0[2]
                return low <= codePoint and codePoint <= high
            end
        )
        return ____opt_0 and ____opt_0[3] or LETTER
    end
    local function is(pattern)
        return contains(
            string.char(codePoint),
            pattern
        )
    end
    return is("%s") and BLANK or (is("%p") and PUNCTUATION or (is("%u") and CAPITAL or LETTER))
end
local function classAt(text, at)
    if at > #text then
        return BLANK
    end
    local codePoint = codePointAt(text, at)
    if not (classes[codePoint] ~= nil) then
        classes[codePoint] = classify(codePoint)
    end
    return classes[codePoint] or LETTER
end
local function isSpot(before, own, after)
    if own == BLANK then
        return false
    end
    if before == BLANK or after == BLANK then
        return true
    end
    if own == PUNCTUATION then
        return false
    end
    return before == PUNCTUATION or after == PUNCTUATION or own == CAPITAL and before ~= CAPITAL
end
--- `isSpot` for each three classes in a row, as the digits of a number in base 4.
local SPOTS = {}
for run = 0, 63 do
    SPOTS[run] = isSpot(
        math.floor(run / 16),
        math.floor(run / 4) % 4,
        run % 4
    )
end
local ____string_2 = string
local byte = ____string_2.byte
--- The ASCII classes by byte, and a run of three moved on by one: the inner loop only looks things up.
local ASCII_CLASSES = {}
for code = 0, 127 do
    ASCII_CLASSES[code] = classify(code)
end
local SHIFTED = {}
for run = 0, 63 do
    SHIFTED[run] = run % 16 * 4
end
--- The positions of the spots from `first` to `last`.
function ____exports.defaultSpots(____bindingPattern0, ____bindingPattern1)
    local isAscii
    local last
    local first
    local text
    text = ____bindingPattern0.text
    first = ____bindingPattern0.first
    last = ____bindingPattern0.last
    isAscii = ____bindingPattern0.isAscii
    local glyphEnd
    local glyphStart
    glyphStart = ____bindingPattern1.glyphStart
    glyphEnd = ____bindingPattern1.glyphEnd
    local positions = {}
    local count = 0
    local run = (first > 1 and classAt(
        text,
        glyphStart(text, first - 1)
    ) or BLANK) * 4 + classAt(text, first)
    local lastQuick = isAscii and math.min(last, #text - 1) or 0
    for at = first, lastQuick do
        run = SHIFTED[run] + ASCII_CLASSES[byte(text, at + 1)]
        if SPOTS[run] then
            local ____count_3 = count
            count = ____count_3 + 1
            positions[____count_3 + 1] = at
        end
    end
    do
        local at = math.max(first, lastQuick + 1)
        while at <= last do
            local next = glyphEnd(text, at)
            run = SHIFTED[run] + classAt(text, next)
            if SPOTS[run] then
                local ____count_4 = count
                count = ____count_4 + 1
                positions[____count_4 + 1] = at
            end
            at = next
        end
    end
    return positions
end
return ____exports
