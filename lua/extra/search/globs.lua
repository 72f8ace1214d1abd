-- Generated from src/extra/search/globs.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
--- Each is a Lua pattern for the next piece of a glob, and that piece as a very nomagic regex.
local PIECES = {
    {"^%*%*/", "\\%(\\.\\*/\\)\\="},
    {"^%*%*$", "\\.\\*"},
    {"^%*+", "\\[^/]\\*"},
    {"^%?", "\\[^/]"},
    {"^%[[!^](%]?[^%]]*)%]", "\\[^%1]"},
    {"^%[(%]?[^%]]*)%]", "\\[%1]"},
    {"^\\\\", "\\\\"},
    {"^\\?(.?)", "%1"}
}
local function toRegex(glob)
    local regex, rest = "", glob
    while rest ~= "" do
        local pattern, replacement = unpack(
            __TS__ArrayFind(
                PIECES,
                function(____, ____bindingPattern0)
                    local start
                    start = ____bindingPattern0[1]
                    return (string.match(rest, start)) ~= nil
                end
            ),
            1,
            2
        )
        local ____, length = string.find(rest, pattern)
        regex = regex .. (string.gsub(
            string.sub(rest, 1, length),
            pattern,
            replacement
        ))
        rest = string.sub(rest, length + 1)
    end
    return regex
end
--- Passes over comments, blank lines and what is malformed.
function ____exports.parseRules(lines, base)
    local rules = {}
    for ____, line in ipairs(lines) do
        do
            local __continue6
            repeat
                local negation, glob, slash = string.match((string.gsub(line, "([^\\]) +$", "%1")), "^(!?)(.-)(/?)$")
                if glob == nil then
                    glob = ""
                end
                if glob == "" or vim.startswith(line, "#") then
                    __continue6 = true
                    break
                end
                local anchored = __TS__StringIncludes(glob, "/") and (string.gsub(glob, "^/", "")) or "**/" .. glob
                local isValid, regex = pcall(function() return vim.regex(("\\C\\V\\^" .. toRegex(anchored)) .. "\\$") end)
                if isValid then
                    rules[#rules + 1] = {regex = regex, base = base, isNegated = negation == "!", isForDirectories = slash == "/"}
                end
                __continue6 = true
            until true
            if not __continue6 then
                break
            end
        end
    end
    return rules
end
--- The last rule that names the path, which is the one that counts.
function ____exports.lastMatch(rules, path, isDirectory)
    for index = #rules - 1, 0, -1 do
        do
            local __continue12
            repeat
                local rule = rules[index + 1]
                if rule.isForDirectories and not isDirectory then
                    __continue12 = true
                    break
                end
                if (rule.regex:match_str(string.sub(path, #rule.base + 1))) ~= nil then
                    return rule
                end
                __continue12 = true
            until true
            if not __continue12 then
                break
            end
        end
    end
    return nil
end
return ____exports
