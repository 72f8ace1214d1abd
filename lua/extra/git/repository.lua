-- Generated from src/extra/git/repository.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local uv = require("reflex.core.compat").uv
local showWarning = require("reflex.core.message.notify").showWarning
local ____paths = require("reflex.core.text.paths")
local fullPath = ____paths.fullPath
local joinPath = ____paths.joinPath
local parentOf = ____paths.parentOf
local pathUnder = ____paths.pathUnder
local contains = require("reflex.core.text.pattern").contains
local linesOnDisk = require("extra.items.files").linesOnDisk
local checkPath = require("extra.options").checkPath
____exports.pathOption = {type = "string", check = checkPath}
function ____exports.exists(path)
    return uv.fs_stat(path) ~= nil
end
function ____exports.closest(path, fits)
    if fits(path) then
        return path
    end
    local parent = parentOf(path)
    local ____temp_0
    if parent == path then
        ____temp_0 = nil
    else
        ____temp_0 = ____exports.closest(parent, fits)
    end
    return ____temp_0
end
--- Follows links as far as the path exists: a deleted file still has a history.
local function realPath(path)
    local parent = parentOf(path)
    return uv.fs_realpath(path) or (parent == path and path or joinPath(
        realPath(parent),
        vim.fn.fnamemodify(path, ":t")
    ))
end
--- The directory above `path` that holds `.git`.
function ____exports.workTreeOf(path)
    return ____exports.closest(
        path,
        function(directory) return ____exports.exists(joinPath(directory, ".git")) end
    )
end
--- Where variables or `core.worktree` part a repository from its files, only git knows the root.
local function askGit(directory)
    local output = vim.fn.system({
        "git",
        "-C",
        directory,
        "rev-parse",
        "--absolute-git-dir",
        "--show-toplevel"
    })
    local gitDirectory, root = string.match(output, "^([^\n]+)\n(.+)\n$")
    if vim.v.shell_error ~= 0 or root == nil then
        return {cwd = directory}
    end
    return {cwd = root, env = {GIT_DIR = gitDirectory, GIT_WORK_TREE = root}}
end
--- Mostly found without git, so that the picker opens at once. Git has the last word when it runs there.
local function rootOf(path)
    if os.getenv("GIT_DIR") ~= nil then
        return askGit(vim.fn.getcwd())
    end
    local function isBare(directory)
        return ____exports.exists(directory .. "/HEAD") and ____exports.exists(directory .. "/objects")
    end
    local cwd = ____exports.workTreeOf(path) or ____exports.closest(path, isBare)
    if cwd == nil then
        return nil
    end
    local isApart = __TS__ArraySome(
        linesOnDisk(cwd .. "/.git/config"),
        function(____, line) return contains(line, "^%s*worktree%s*=") end
    )
    return (isApart or os.getenv("GIT_WORK_TREE") ~= nil) and askGit(cwd) or ({cwd = cwd})
end
--- Returns nil, after saying why, where git cannot be used.
function ____exports.findTarget(given, cwd)
    if vim.fn.executable("git") == 0 then
        showWarning("extra", "The git pickers need `git`, which is not on $PATH")
        return nil
    end
    local path = realPath(fullPath(given or cwd))
    local root = rootOf(path)
    if root then
        return __TS__ObjectAssign({}, root, {path = given == nil and root.cwd or path})
    end
    showWarning("extra", "Not in a git repository: " .. path)
    return nil
end
--- The last arguments of a git command run in `directory`, which confine it to the target.
function ____exports.pathspec(____bindingPattern0, directory)
    local path
    path = ____bindingPattern0.path
    return path == directory and ({"--"}) or ({
        "--",
        pathUnder(directory, path) or path
    })
end
return ____exports
