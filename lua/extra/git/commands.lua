-- Generated from src/extra/git/commands.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____branches = require("extra.git.branches")
local BRANCH_FORMAT = ____branches.BRANCH_FORMAT
local SETTINGS = {
    "color.ui=false",
    "core.quotePath=false",
    "diff.suppressBlankEmpty=false",
    "log.follow=false",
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
local LOG = {"--no-color", "--no-decorate", "--encoding=UTF-8"}
local PATCH = {
    "--no-ext-diff",
    "--no-textconv",
    "--src-prefix=a/",
    "--dst-prefix=b/",
    "--submodule=short"
}
local FILE_SCOPES = {
    tracked = {"--cached"},
    modified = {"--modified"},
    untracked = {"--others", "--exclude-standard"},
    ignored = {"--others", "--ignored", "--exclude-standard"},
    deleted = {"--deleted"}
}
local BRANCH_SCOPES = {all = "--all", ["local"] = "--list", remotes = "--remotes"}
local function git(cwd, args, separator)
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
        env = ENVIRONMENT,
        separator = separator
    }
end
--- Exits with 1 in a repository that has no commits yet.
function ____exports.verifyHead(cwd)
    return git(cwd, {"rev-parse", "--quiet", "--verify", "HEAD"})
end
function ____exports.listFiles(cwd, scope, pathspec)
    local ____git_3 = git
    local ____cwd_2 = cwd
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
        ____cwd_2,
        {__TS__SparseArraySpread(____array_1)},
        "\0"
    )
end
function ____exports.listBranches(cwd, scope)
    local layout = {"--no-color", "--no-column", "--sort=refname", "--format=" .. BRANCH_FORMAT}
    return git(
        cwd,
        {
            "branch",
            BRANCH_SCOPES[scope],
            unpack(layout)
        }
    )
end
--- Each record is the full hash, a space, and the text to show.
function ____exports.listCommits(cwd, pathspec)
    local ____git_6 = git
    local ____cwd_5 = cwd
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
        ____cwd_5,
        {__TS__SparseArraySpread(____array_4)},
        "\0"
    )
end
function ____exports.showLog(cwd, hash)
    local ____git_9 = git
    local ____cwd_8 = cwd
    local ____array_7 = __TS__SparseArrayNew(
        "log",
        unpack(LOG)
    )
    __TS__SparseArrayPush(____array_7, "--format=%h %s", hash, "--")
    return ____git_9(
        ____cwd_8,
        {__TS__SparseArraySpread(____array_7)}
    )
end
function ____exports.showCommit(cwd, hash)
    local heading = {"--format=medium", "--no-abbrev-commit", "--date=default"}
    local ____git_12 = git
    local ____cwd_11 = cwd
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
        unpack(heading)
    )
    __TS__SparseArrayPush(____array_10, hash, "--")
    return ____git_12(
        ____cwd_11,
        {__TS__SparseArraySpread(____array_10)}
    )
end
function ____exports.diff(cwd, staged, context, pathspec)
    local sides = staged and "--cached" or "--ours"
    local layout = {
        "--no-color",
        "--relative",
        "--find-renames",
        "--unified=" .. tostring(context),
        "--inter-hunk-context=0"
    }
    local ____git_15 = git
    local ____cwd_14 = cwd
    local ____array_13 = __TS__SparseArrayNew(
        "diff",
        sides,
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
        ____cwd_14,
        {__TS__SparseArraySpread(____array_13)}
    )
end
return ____exports
