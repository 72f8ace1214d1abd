-- Generated from src/extra/git/commands.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local LOG = {"--no-color", "--no-decorate", "--encoding=UTF-8"}
local PATCH = {"--no-ext-diff", "--src-prefix=a/", "--dst-prefix=b/", "--submodule=short"}
local BRANCH_SCOPES = {all = "--all", ["local"] = "--list", remotes = "--remotes"}
local SETTINGS = {
    "color.ui=false",
    "core.quotePath=false",
    "diff.suppressBlankEmpty=false",
    "log.showRoot=true",
    "log.showSignature=false"
}
local ENVIRONMENT = {
    GIT_DIFF_OPTS = "",
    GIT_GLOB_PATHSPECS = "0",
    GIT_ICASE_PATHSPECS = "0",
    GIT_LITERAL_PATHSPECS = "1",
    GIT_NOGLOB_PATHSPECS = "0",
    GIT_OPTIONAL_LOCKS = "0"
}
local FILE_SCOPES = {
    tracked = {"--cached"},
    modified = {"--modified"},
    untracked = {"--others", "--exclude-standard"},
    ignored = {"--others", "--ignored", "--exclude-standard"},
    deleted = {"--deleted"}
}
local function git(____bindingPattern0, args, separator)
    local env
    local cwd
    cwd = ____bindingPattern0.cwd
    env = ____bindingPattern0.env
    if env == nil then
        env = {}
    end
    local settings = __TS__ArrayFlatMap(
        SETTINGS,
        function(____, setting) return {"-c", setting} end
    )
    local ____array_0 = __TS__SparseArrayNew(
        "git",
        unpack(settings)
    )
    __TS__SparseArrayPush(
        ____array_0,
        unpack(args)
    )
    return {
        argv = {__TS__SparseArraySpread(____array_0)},
        cwd = cwd,
        env = __TS__ObjectAssign({}, ENVIRONMENT, env),
        separator = separator
    }
end
--- Exits with 1 in a repository that has no commits yet.
function ____exports.verifyHead(at)
    return git(at, {"rev-parse", "--quiet", "--verify", "HEAD"})
end
function ____exports.listFiles(at, scope, pathspec)
    local ____git_3 = git
    local ____at_2 = at
    local ____array_1 = __TS__SparseArrayNew(
        "ls-files",
        "-z",
        unpack(FILE_SCOPES[scope])
    )
    __TS__SparseArrayPush(
        ____array_1,
        unpack(pathspec)
    )
    return ____git_3(
        ____at_2,
        {__TS__SparseArraySpread(____array_1)},
        "\0"
    )
end
function ____exports.listBranches(at, scope, format)
    local layout = {"--no-color", "--no-column", "--format=" .. format}
    return git(
        at,
        {
            "branch",
            BRANCH_SCOPES[scope],
            unpack(layout)
        }
    )
end
--- Each record is the full hash, a space, and the text to show.
function ____exports.listCommits(at, pathspec)
    local ____git_6 = git
    local ____at_5 = at
    local ____array_4 = __TS__SparseArrayNew(
        "log",
        "-z",
        unpack(LOG)
    )
    __TS__SparseArrayPush(
        ____array_4,
        "--format=%H %h %s",
        unpack(pathspec)
    )
    return ____git_6(
        ____at_5,
        {__TS__SparseArraySpread(____array_4)},
        "\0"
    )
end
function ____exports.showLog(at, hash)
    local ____git_9 = git
    local ____at_8 = at
    local ____array_7 = __TS__SparseArrayNew(
        "log",
        unpack(LOG)
    )
    __TS__SparseArrayPush(____array_7, "--format=%h %s", hash, "--")
    return ____git_9(
        ____at_8,
        {__TS__SparseArraySpread(____array_7)}
    )
end
function ____exports.showCommit(at, hash)
    local heading = {"--format=medium", "--no-abbrev-commit", "--date=default"}
    local ____git_12 = git
    local ____at_11 = at
    local ____array_10 = __TS__SparseArrayNew(
        "show",
        unpack(LOG)
    )
    __TS__SparseArrayPush(
        ____array_10,
        unpack(PATCH)
    )
    __TS__SparseArrayPush(
        ____array_10,
        "--textconv",
        unpack(heading)
    )
    __TS__SparseArrayPush(____array_10, hash, "--")
    return ____git_12(
        ____at_11,
        {__TS__SparseArraySpread(____array_10)}
    )
end
function ____exports.diff(at, ____bindingPattern0)
    local isConverted
    local pathspec
    local context
    local isStaged
    isStaged = ____bindingPattern0.isStaged
    context = ____bindingPattern0.context
    pathspec = ____bindingPattern0.pathspec
    isConverted = ____bindingPattern0.isConverted
    local sides = isStaged and "--cached" or "--ours"
    local layout = {
        "--no-color",
        "--relative",
        "--unified=" .. tostring(context),
        "--inter-hunk-context=0"
    }
    local ____git_15 = git
    local ____at_14 = at
    local ____array_13 = __TS__SparseArrayNew(
        "diff",
        sides,
        isConverted and "--textconv" or "--no-textconv",
        unpack(PATCH)
    )
    __TS__SparseArrayPush(
        ____array_13,
        unpack(layout)
    )
    __TS__SparseArrayPush(
        ____array_13,
        unpack(pathspec)
    )
    return ____git_15(
        ____at_14,
        {__TS__SparseArraySpread(____array_13)}
    )
end
--- The files under a directory, tracked or not. A repository among them stands for all of its own.
function ____exports.listWorkTree(at, withIgnored)
    if withIgnored == nil then
        withIgnored = false
    end
    return git(
        at,
        {
            "ls-files",
            "-z",
            "--cached",
            "--others",
            unpack(withIgnored and ({}) or ({"--exclude-standard"}))
        },
        "\0"
    )
end
--- Each match is the path, line, column and text, parted by NULs. Without the index, it also looks into submodules.
function ____exports.grep(at, args)
    local layout = {
        "-z",
        "-n",
        "--column",
        "-I",
        "--no-color",
        "--no-full-name",
        "--no-recurse-submodules"
    }
    local ____git_18 = git
    local ____at_17 = at
    local ____array_16 = __TS__SparseArrayNew(
        "grep",
        "--no-index",
        unpack(layout)
    )
    __TS__SparseArrayPush(
        ____array_16,
        unpack(args)
    )
    return ____git_18(
        ____at_17,
        {__TS__SparseArraySpread(____array_16)}
    )
end
--- Each record is two letters, a space and a path. The old name of a renamed file follows as a record of its own.
function ____exports.status(at, pathspec)
    return git(
        at,
        {
            "status",
            "--porcelain",
            "-z",
            "--untracked-files=all",
            unpack(pathspec)
        },
        "\0"
    )
end
--- All that has changed in a file since the last commit. `paths` may end with its old name.
function ____exports.fileDiff(at, paths, isNew)
    local sides = isNew and ({"--no-index", "--", "/dev/null"}) or ({"--find-renames", "HEAD", "--"})
    local ____git_21 = git
    local ____at_20 = at
    local ____array_19 = __TS__SparseArrayNew(
        "diff",
        "--no-color",
        "--textconv",
        unpack(PATCH)
    )
    __TS__SparseArrayPush(
        ____array_19,
        unpack(sides)
    )
    __TS__SparseArrayPush(
        ____array_19,
        unpack(paths)
    )
    return ____git_21(
        ____at_20,
        {__TS__SparseArraySpread(____array_19)}
    )
end
return ____exports
