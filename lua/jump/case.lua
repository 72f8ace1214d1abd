-- Generated from src/ by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____utf8 = require("reflex.utf8")
local characters = ____utf8.characters
local function ignoresCase(target, rule)
    if rule ~= "auto" then
        return rule == "ignore"
    end
    return vim.o.ignorecase and not (vim.o.smartcase and vim.fn.tolower(target) ~= target)
end
local function inBothCases(character)
    local lower = vim.fn.tolower(character)
    local upper = vim.fn.toupper(character)
    local isPair = lower ~= upper and vim.fn.toupper(lower) == upper and vim.fn.tolower(upper) == lower
    return isPair and (character == lower or character == upper) and ({lower, upper}) or ({character})
end
function ____exports.needleOf(target, rule)
    local ignores = ignoresCase(target, rule)
    return __TS__ArrayMap(
        characters(target),
        function(____, character) return ignores and inBothCases(character) or ({character}) end
    )
end
return ____exports
