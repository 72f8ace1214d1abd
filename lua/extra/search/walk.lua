-- Generated from src/extra/search/walk.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local uv = require("reflex.core.compat").uv
local ____paths = require("reflex.core.text.paths")
local joinPath = ____paths.joinPath
local parentOf = ____paths.parentOf
local workTreeOf = require("extra.git.repository").workTreeOf
local linesOnDisk = require("extra.items.files").linesOnDisk
local ____globs = require("extra.search.globs")
local lastMatch = ____globs.lastMatch
local parseRules = ____globs.parseRules
local IGNORE_FILES = {".git/info/exclude", ".gitignore", ".ignore"}
local function rulesOf(directory)
    local base = joinPath(directory, "")
    return __TS__ArrayFlatMap(
        IGNORE_FILES,
        function(____, name) return parseRules(
            linesOnDisk(base .. name),
            base
        ) end
    )
end
local function rulesAbove(directory, root)
    local parent = parentOf(directory)
    return (directory == root or parent == directory) and ({}) or __TS__ArrayConcat(
        rulesAbove(parent, root),
        rulesOf(parent)
    )
end
local function isNamedBy(rules, path, isDirectory)
    local ____opt_0 = lastMatch(rules, path, isDirectory)
    return (____opt_0 and ____opt_0.isNegated) == false
end
--- Whether ignore files name a path that is relative to `cwd`, or a directory on the way to it.
function ____exports.ignoreTest(cwd)
    local known = {}
    known[cwd] = __TS__ArrayConcat(
        rulesAbove(
            cwd,
            workTreeOf(cwd) or cwd
        ),
        rulesOf(cwd)
    )
    return function(relative)
        local directory = cwd
        for name, slash in string.gmatch(relative, "([^/]+)(/?)") do
            local rules, path = known[directory], joinPath(directory, name)
            if isNamedBy(rules, path, slash == "/") then
                return true
            end
            if slash == "/" and not (known[path] ~= nil) then
                known[path] = __TS__ArrayConcat(
                    rules,
                    rulesOf(path)
                )
            end
            directory = path
        end
        return false
    end
end
--- Calls `visit` with the files of each directory, relative to `cwd`.
function ____exports.walk(____bindingPattern0, pause, visit)
    local ignored
    local hidden
    local cwd
    cwd = ____bindingPattern0.cwd
    hidden = ____bindingPattern0.hidden
    ignored = ____bindingPattern0.ignored
    local top = joinPath(cwd, "")
    local list
    list = function(directory, inherited)
        local scan = uv.fs_scandir(directory)
        if not scan then
            return
        end
        local rules = ignored and ({}) or __TS__ArrayConcat(
            inherited,
            rulesOf(directory)
        )
        local files = {}
        local directories = {}
        do
            while true do
                do
                    local __continue15
                    repeat
                        local name, given = uv.fs_scandir_next(scan)
                        if name == nil then
                            break
                        end
                        local path = joinPath(directory, name)
                        local ____given_4 = given
                        if ____given_4 == nil then
                            local ____opt_2 = uv.fs_lstat(path)
                            ____given_4 = ____opt_2 and ____opt_2.type
                        end
                        local kind = ____given_4
                        local ____hidden_5
                        if hidden then
                            ____hidden_5 = name == ".git"
                        else
                            ____hidden_5 = vim.startswith(name, ".")
                        end
                        if ____hidden_5 or isNamedBy(rules, path, kind == "directory") then
                            __continue15 = true
                            break
                        end
                        if kind == "file" then
                            files[#files + 1] = string.sub(path, #top + 1)
                        end
                        if kind == "directory" then
                            directories[#directories + 1] = path
                        end
                        pause()
                        __continue15 = true
                    until true
                    if not __continue15 then
                        break
                    end
                end
            end
        end
        visit(files)
        for ____, path in ipairs(directories) do
            list(path, rules)
        end
    end
    list(
        cwd,
        rulesAbove(
            cwd,
            workTreeOf(cwd) or cwd
        )
    )
end
return ____exports
