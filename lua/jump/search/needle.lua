-- Generated from src/jump/search/needle.ts by `npm run build`. Do not edit.
local ____exports = {}
--- Kana and Chinese characters take this many bytes.
local SYLLABLE_BYTES = 3
local function spellingAt(text, col, spellings)
    for ____, spelling in ipairs(spellings) do
        if string.sub(text, col, col + #spelling - 1) == spelling then
            return spelling
        end
    end
    return nil
end
local function occurrenceAt(text, start, needle)
    local after = start
    for ____, spellings in ipairs(needle.parts) do
        local spelling = spellingAt(text, after, spellings)
        if spelling == nil then
            return nil
        end
        after = after + #spelling
    end
    return {start = start, after = after}
end
--- The nearest match that starts at `from` or beyond it, to the right (`step` 1) or to the left (-1).
function ____exports.findOccurrence(text, needle, from, step)
    local firstBytes = {}
    for ____, spelling in ipairs(needle.parts[1]) do
        firstBytes[string.byte(spelling)] = true
    end
    for col = from, step == 1 and #text or 1, step do
        local ____firstBytes_has_result_0
        if firstBytes[string.byte(text, col)] ~= nil then
            ____firstBytes_has_result_0 = occurrenceAt(text, col, needle)
        else
            ____firstBytes_has_result_0 = nil
        end
        local found = ____firstBytes_has_result_0
        if found then
            return found
        end
        local ____opt_1 = needle.isHeardAt
        if ____opt_1 and ____opt_1(text, col) then
            return {start = col, after = col + SYLLABLE_BYTES}
        end
    end
    return nil
end
return ____exports
