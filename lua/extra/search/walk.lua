-- Generated from src/extra/search/walk.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySome = ____lualib.__TS__ArraySome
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
--- Calls `visit` with the files of each directory, relative to `cwd`. `globs` are as ripgrep's.
function ____exports.walk(cwd, globs, pause, visit)
    local top = joinPath(cwd, "")
    local wanted = parseRules(globs, top)
    local needsGlob = __TS__ArraySome(
        wanted,
        function(____, ____bindingPattern0)
            local isNegated
            isNegated = ____bindingPattern0.isNegated
            return not isNegated
        end
    )
    local function isSkipped(rules, path, isDirectory)
        local ____opt_0 = lastMatch(rules, path, isDirectory)
        local ____temp_5 = (____opt_0 and ____opt_0.isNegated) == false
        if not ____temp_5 then
            local ____opt_2 = lastMatch(wanted, path, isDirectory)
            local ____temp_4 = ____opt_2 and ____opt_2.isNegated
            if ____temp_4 == nil then
                ____temp_4 = needsGlob and not isDirectory
            end
            ____temp_5 = ____temp_4
        end
        return ____temp_5
    end
    local list
    list = function(directory, inherited)
        local scan = uv.fs_scandir(directory)
        if not scan then
            return
        end
        local rules = __TS__ArrayConcat(
            inherited,
            rulesOf(directory)
        )
        local files = {}
        local directories = {}
        do
            while true do
                do
                    local __continue11
                    repeat
                        local name, given = uv.fs_scandir_next(scan)
                        if name == nil then
                            break
                        end
                        local path = joinPath(directory, name)
                        local ____given_8 = given
                        if ____given_8 == nil then
                            local ____opt_6 = uv.fs_lstat(path)
                            ____given_8 = ____opt_6 and ____opt_6.type
                        end
                        local kind = ____given_8
                        if vim.startswith(name, ".") or isSkipped(rules, path, kind == "directory") then
                            __continue11 = true
                            break
                        end
                        if kind == "file" then
                            files[#files + 1] = string.sub(path, #top + 1)
                        end
                        if kind == "directory" then
                            directories[#directories + 1] = path
                        end
                        pause()
                        __continue11 = true
                    until true
                    if not __continue11 then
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
