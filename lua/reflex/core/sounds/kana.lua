-- Generated from src/reflex/core/sounds/kana.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local codePointAt = require("reflex.core.text.utf8").codePointAt
--- Written by scripts/build/sounds.ts.
local ROMAJI = _G.require("reflex.core.sounds.kana-table")
local BYTES = 3
local FIRST_HIRAGANA, LAST_HIRAGANA, TO_KATAKANA = 12353, 12438, 96
local LONG_VOWEL = 12540
--- Empty where there is no kana.
local function hiraganaAt(text, at)
    local codePoint = at < 1 and 0 or codePointAt(text, at)
    local hiragana = codePoint > LAST_HIRAGANA and codePoint - TO_KATAKANA or codePoint
    if hiragana < FIRST_HIRAGANA or hiragana > LAST_HIRAGANA then
        return ""
    end
    return string.char(
        227,
        128 + math.floor(hiragana / 64) % 64,
        128 + hiragana % 64
    )
end
local known = {}
local function soundsOf(kana)
    if not (known[kana] ~= nil) then
        local ____kana_2 = kana
        local ____opt_0 = ROMAJI[kana]
        known[____kana_2] = ____opt_0 and __TS__StringSplit(ROMAJI[kana], " ") or ({})
    end
    return known[kana]
end
function ____exports.kanaAt(text, at)
    local function alone(sounds)
        return {sounds = sounds, length = BYTES, hasInitial = false}
    end
    if codePointAt(text, at) == LONG_VOWEL then
        return {alone({
            "-",
            unpack(__TS__ArrayMap(
                soundsOf(hiraganaAt(text, at - BYTES)),
                function(____, sound) return string.sub(sound, -1) end
            ))
        })}
    end
    local own, next = hiraganaAt(text, at), hiraganaAt(text, at + BYTES)
    if own == "" then
        return nil
    end
    local syllables = {alone(soundsOf(own))}
    if own == "っ" then
        syllables[#syllables + 1] = alone(__TS__ArrayMap(
            soundsOf(next),
            function(____, sound) return string.sub(sound, 1, 1) end
        ))
    elseif next ~= "" and ROMAJI[own .. next] ~= nil then
        syllables[#syllables + 1] = {
            sounds = soundsOf(own .. next),
            length = 2 * BYTES,
            hasInitial = false
        }
    end
    return syllables
end
return ____exports
