-- Generated from src/jump2d/match/regex.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ignoresCase = require("reflex.core.config.matching").ignoresCase
local ____glyphs = require("reflex.core.text.glyphs")
local glyphAt = ____glyphs.glyphAt
local glyphStart = ____glyphs.glyphStart
local contains = require("reflex.core.text.pattern").contains
local vimMatches = require("jump2d.line").vimMatches
--- The functions on strings do not apply 'smartcase'. A capital after a backslash does not count.
local function withCase(pattern, rules)
    local letters = string.gsub(pattern, "\\[_%%]?.", "")
    return (ignoresCase(letters, rules) and not __TS__StringIncludes(pattern, "\\C") and "\\c" or "\\C") .. pattern
end
local function isValid(pattern)
    return (pcall(vim.fn.match, "", pattern))
end
--- Whether the next character is part of an item such as `\s`, `\%[` or `[a-z]`, rather than text to find.
function ____exports.isUnfinished(pattern)
    local bare = string.gsub(pattern, "\\[^_%%z@]", "")
    return __TS__ArraySome(
        {"\\[_%%z@]?$", "%[[^%]]*$"},
        function(____, ending) return contains(bare, ending) end
    )
end
--- A pattern that is not valid, as one half typed often is, matches nothing.
function ____exports.regexMatcher(query, rules)
    local pattern = withCase(query, rules)
    local valid = isValid(pattern)
    return {
        find = function(line) return valid and vimMatches(line, pattern) or ({}) end,
        continuations = function(matches)
            local lines = {}
            for ____, ____value in ipairs(matches) do
                local line = ____value.line
                lines[line] = true
            end
            return function(typed)
                local longer = withCase(query .. typed, rules)
                if ____exports.isUnfinished(query) or not isValid(longer) or contains(typed, "^[\\.*%[~$^]") then
                    return true
                end
                local function endsInIt(____bindingPattern0, ____bindingPattern1)
                    local text
                    text = ____bindingPattern0.text
                    local after
                    after = ____bindingPattern1[2]
                    return vim.fn.tolower(glyphAt(
                        text,
                        glyphStart(text, after - 1)
                    )) == vim.fn.tolower(typed)
                end
                for line in pairs(lines) do
                    if __TS__ArraySome(
                        vimMatches(line, longer),
                        function(____, match) return endsInIt(line, match) end
                    ) then
                        return true
                    end
                end
                return false
            end
        end
    }
end
return ____exports
