-- Generated from src/ by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____pattern = require("reflex.pattern")
local contains = ____pattern.contains
local ____glyphs = require("jump2d.screen.glyphs")
local glyphAt = ____glyphs.glyphAt
local glyphEnd = ____glyphs.glyphEnd
local glyphStart = ____glyphs.glyphStart
function ____exports.vimMatches(____bindingPattern0, pattern)
    local last
    local text
    text = ____bindingPattern0.text
    last = ____bindingPattern0.last
    local matches = {}
    do
        local from = 1
        while from <= last do
            local ____, start, ____end = unpack(
                vim.fn.matchstrpos(text, pattern, from - 1, 1),
                1,
                3
            )
            if start < 0 or start >= last then
                break
            end
            local at = glyphStart(text, start + 1)
            local ____opt_0 = matches[#matches]
            if at ~= (____opt_0 and ____opt_0[1]) then
                matches[#matches + 1] = {
                    at,
                    math.max(____end + 1, at)
                }
            end
            from = math.max(
                ____end > start and ____end + 1 or glyphEnd(text, start + 1),
                from + 1
            )
        end
    end
    return matches
end
local function withCase(pattern)
    local letters = string.gsub(pattern, "\\[_%%]?.", "")
    return vim.o.smartcase and vim.fn.tolower(letters) ~= letters and "\\C" .. pattern or pattern
end
function ____exports.isValid(pattern)
    return (pcall(vim.fn.match, "", pattern))
end
function ____exports.isUnfinished(pattern)
    local bare = string.gsub(pattern, "\\[^_%%z@]", "")
    return __TS__ArraySome(
        {"\\[_%%z@]?$", "%[[^%]]*$"},
        function(____, ending) return contains(bare, ending) end
    )
end
function ____exports.regexMatcher(query)
    local pattern = withCase(query)
    local valid = ____exports.isValid(pattern)
    return {
        find = function(line) return valid and ____exports.vimMatches(line, pattern) or ({}) end,
        continuations = function(matches)
            local lines = {}
            for ____, ____value in ipairs(matches) do
                local line = ____value.line
                lines[line] = true
            end
            return function(typed)
                local longer = withCase(query .. typed)
                if ____exports.isUnfinished(query) or not ____exports.isValid(longer) or contains(typed, "^[\\.*%[~$^]") then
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
                        ____exports.vimMatches(line, longer),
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
