-- Generated from src/reflex/core/sounds/syllable.ts by `npm run build`. Do not edit.
local ____exports = {}
--- Kana begin with this byte, and Chinese characters with this one or a later.
____exports.KANA_BYTE = 227
local NONE = {}
--- A table is loaded when the first such character is met.
function ____exports.syllableReader(scripts)
    local hasPinyin, hasKana = vim.tbl_contains(scripts, "pinyin"), vim.tbl_contains(scripts, "kana")
    return function(text, at)
        if at > #text or string.byte(text, at) < ____exports.KANA_BYTE then
            return NONE
        end
        local isKana = hasKana and string.byte(text, at) == ____exports.KANA_BYTE
        local ____isKana_0
        if isKana then
            ____isKana_0 = require("reflex.core.sounds.kana").kanaAt(text, at)
        else
            ____isKana_0 = nil
        end
        local ____isKana_0_2 = ____isKana_0
        if ____isKana_0_2 == nil then
            local ____hasPinyin_1
            if hasPinyin then
                ____hasPinyin_1 = require("reflex.core.sounds.pinyin").pinyinAt(text, at)
            else
                ____hasPinyin_1 = nil
            end
            ____isKana_0_2 = ____hasPinyin_1
        end
        return ____isKana_0_2 or NONE
    end
end
--- Whether one of the sounds begins with the letter.
function ____exports.beginsWith(syllables, letter)
    local byte = #letter == 1 and string.byte(letter) or 0
    for ____, ____value in ipairs(syllables) do
        local sounds = ____value.sounds
        for ____, sound in ipairs(sounds) do
            if string.byte(sound) == byte then
                return true
            end
        end
    end
    return false
end
return ____exports
