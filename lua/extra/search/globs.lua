-- Generated from src/extra/search/globs.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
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
--- `*.{md,tsx}` is `*.md` and `*.tsx`.
local function withoutBraces(glob)
    local before, choices, after = string.match(glob, "^(.-)%f[\\{]{([^{}]*)}(.*)$")
    if before == nil then
        return {glob}
    end
    return __TS__ArrayFlatMap(
        __TS__StringSplit(choices, ","),
        function(____, choice) return withoutBraces((before .. choice) .. after) end
    )
end
--- Whether `globs` let a relative path through. They mean what they do to ripgrep, but never bring a file back.
function ____exports.globFilter(globs)
    local rules = ____exports.parseRules(
        __TS__ArrayFlatMap(
            globs,
            function(____, glob) return withoutBraces(glob) end
        ),
        ""
    )
    if #rules == 0 then
        return function() return true end
    end
    local needsMatch = __TS__ArraySome(
        rules,
        function(____, ____bindingPattern0)
            local isNegated
            isNegated = ____bindingPattern0.isNegated
            return not isNegated
        end
    )
    local knownFolders = {}
    local isInOpenFolder
    isInOpenFolder = function(path)
        local folder = string.match(path, "^(.*)/")
        if folder == nil then
            return true
        end
        local ____knownFolders_folder_3 = knownFolders[folder]
        if ____knownFolders_folder_3 == nil then
            local ____isInOpenFolder_result_2 = isInOpenFolder(folder)
            if ____isInOpenFolder_result_2 then
                local ____opt_0 = ____exports.lastMatch(rules, folder, true)
                ____isInOpenFolder_result_2 = not (____opt_0 and ____opt_0.isNegated)
            end
            ____knownFolders_folder_3 = ____isInOpenFolder_result_2
        end
        local isOpen = ____knownFolders_folder_3
        knownFolders[folder] = isOpen
        return isOpen
    end
    return function(path)
        local ____isInOpenFolder_result_7 = isInOpenFolder(path)
        if ____isInOpenFolder_result_7 then
            local ____opt_4 = ____exports.lastMatch(rules, path, false)
            local ____temp_6 = ____opt_4 and ____opt_4.isNegated
            if ____temp_6 == nil then
                ____temp_6 = needsMatch
            end
            ____isInOpenFolder_result_7 = not ____temp_6
        end
        return ____isInOpenFolder_result_7
    end
end
return ____exports
