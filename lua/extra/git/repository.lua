-- Generated from src/extra/git/repository.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____compat = require("reflex.compat")
local uv = ____compat.uv
local ____notify = require("reflex.notify")
local showWarning = ____notify.showWarning
local ____paths = require("reflex.text.paths")
local fullPath = ____paths.fullPath
local joinPath = ____paths.joinPath
local parentOf = ____paths.parentOf
local pathUnder = ____paths.pathUnder
local ____options = require("extra.sources.support.options")
local checkPath = ____options.checkPath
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
--- Found without git, so that the picker opens at once. Git has the last word when it runs there.
local function rootOf(path)
    if os.getenv("GIT_DIR") ~= nil then
        return realPath(fullPath(os.getenv("GIT_WORK_TREE") or "."))
    end
    local function isBare(directory)
        return ____exports.exists(directory .. "/HEAD") and ____exports.exists(directory .. "/objects")
    end
    return ____exports.closest(
        path,
        function(directory) return ____exports.exists(joinPath(directory, ".git")) end
    ) or ____exports.closest(path, isBare)
end
--- Returns nil, after saying why, where git cannot be used.
function ____exports.findTarget(given)
    if vim.fn.executable("git") == 0 then
        showWarning("extra", "The git pickers need `git`, which is not on $PATH")
        return nil
    end
    local path = realPath(fullPath(given or "."))
    local root = rootOf(path)
    if root ~= nil then
        return {root = root, path = given == nil and root or path}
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
