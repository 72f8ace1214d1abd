-- Generated from src/reflex/core/sounds/pinyin.ts by `npm run build`. Do not edit.
local __TS__StringSplit = require("reflex.lualib").__TS__StringSplit
local ____exports = {}
local codePointAt = require("reflex.core.text.utf8").codePointAt
local ____G_require_result_0 = _G.require("reflex.core.sounds.pinyin-table")
local first = ____G_require_result_0.first
local firstDigit = ____G_require_result_0.firstDigit
local base = ____G_require_result_0.base
local index = ____G_require_result_0.index
local sets = ____G_require_result_0.sets
local known = {}
function ____exports.pinyinAt(text, at)
    local digits = (codePointAt(text, at) - first) * 2 + 1
    if digits < 1 or digits > #index then
        return nil
    end
    local set = (string.byte(index, digits) - firstDigit) * base + string.byte(index, digits + 1) - firstDigit
    if not (known[set] ~= nil) then
        known[set] = set == 0 and ({}) or ({{
            sounds = __TS__StringSplit(sets[set + 1], " "),
            length = 3,
            hasInitial = true
        }})
    end
    return known[set]
end
return ____exports
