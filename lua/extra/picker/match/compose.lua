-- Generated from src/extra/picker/match/compose.ts by `npm run build`. Do not edit.
local ____exports = {}
local find = require("reflex.core.text.pattern").find
local ____utf8 = require("reflex.core.text.utf8")
local characters = ____utf8.characters
local codePointAt = ____utf8.codePointAt
--- How these start in UTF-8: the combining accents, the voicing marks of kana, and the vowels of Hangul.
local MARKS = {
    string.char(204),
    string.char(205),
    "゙",
    "゚",
    string.char(225, 133)
}
local HANGUL = {
    syllable = 44032,
    lead = 4352,
    vowel = 4449,
    tail = 4519,
    leads = 19,
    vowels = 21,
    tails = 28
}
function ____exports.hasMarks(text)
    for ____, mark in ipairs(MARKS) do
        if (find(text, mark, 1, true)) ~= nil then
            return true
        end
    end
    return false
end
local function joinHangul(first, second)
    local syllable = HANGUL.syllable
    local lead = HANGUL.lead
    local vowel = HANGUL.vowel
    local tail = HANGUL.tail
    local leads = HANGUL.leads
    local vowels = HANGUL.vowels
    local tails = HANGUL.tails
    if first >= lead and first < lead + leads and second >= vowel and second < vowel + vowels then
        return syllable + ((first - lead) * vowels + second - vowel) * tails
    end
    local isOpen = first >= syllable and first < syllable + leads * vowels * tails and (first - syllable) % tails == 0
    return isOpen and second > tail and second < tail + tails and first + second - tail or nil
end
local function join(first, second)
    if #second == 1 then
        return nil
    end
    local joined = _G.require("extra.picker.match.composition-table")
    local hangul = joinHangul(
        codePointAt(first, 1),
        codePointAt(second, 1)
    )
    local ____temp_0
    if hangul == nil then
        ____temp_0 = joined[first .. second]
    else
        ____temp_0 = vim.fn.nr2char(hangul)
    end
    return ____temp_0
end
--- The text with its marks joined to their letters, and for each offset of a character in that, the one in `text`.
function ____exports.compose(text)
    if not ____exports.hasMarks(text) then
        return text
    end
    local offsets = {}
    local pieces = {}
    local read, written = 0, 0
    for ____, character in ipairs(characters(text)) do
        local ____temp_1
        if #pieces == 0 then
            ____temp_1 = nil
        else
            ____temp_1 = join(pieces[#pieces], character)
        end
        local joined = ____temp_1
        if joined == nil then
            offsets[written] = read
        else
            written = written - #table.remove(pieces)
        end
        pieces[#pieces + 1] = joined or character
        read, written = read + #character, written + #(joined or character)
    end
    offsets[written] = read
    return table.concat(pieces), offsets
end
return ____exports
