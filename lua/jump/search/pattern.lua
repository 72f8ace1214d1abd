-- Generated from src/jump/search/pattern.ts by `npm run build`. Do not edit.
local __TS__ArrayMap = require("reflex.lualib").__TS__ArrayMap
local ____exports = {}
function ____exports.literal(character)
    local byte = string.byte(character)
    if #character == 1 and byte >= 128 then
        return ("\\[\\d" .. tostring(byte)) .. "]"
    end
    return character == "\\" and "\\\\" or character
end
--- Matches the needle with any composing characters after it.
function ____exports.patternOf(needle)
    local parts = __TS__ArrayMap(
        needle.parts,
        function(____, spellings)
            local choices = __TS__ArrayMap(
                spellings,
                function(____, spelling) return ____exports.literal(spelling) end
            )
            return #choices == 1 and table.concat(choices, "") or ("\\[" .. table.concat(choices, "")) .. "]"
        end
    )
    return table.concat(parts, "") .. "\\%C"
end
--- Anything beyond ASCII. The old regexp engine takes no range as large as the Chinese characters.
____exports.ANY_SYLLABLE = "\\[^\\d1-\\d127]"
return ____exports
