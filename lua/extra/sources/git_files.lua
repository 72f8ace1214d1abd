-- Generated from src/extra/sources/git_files.ts by `npm run build`. Do not edit.
local __TS__ObjectAssign = require("reflex.lualib").__TS__ObjectAssign
local ____exports = {}
local listFiles = require("extra.git.commands").listFiles
local ____repository = require("extra.git.repository")
local closest = ____repository.closest
local findTarget = ____repository.findTarget
local pathOption = ____repository.pathOption
local pathspec = ____repository.pathspec
local streamItems = require("extra.git.stream").streamItems
local pathParts = require("extra.items.places").pathParts
local readOptions = require("extra.options").readOptions
local pathParser = require("extra.search.files").pathParser
____exports.options = {path = pathOption, scope = {type = "string", values = {
    "tracked",
    "modified",
    "untracked",
    "ignored",
    "deleted"
}, default = "tracked"}}
____exports.source = function(given, directory)
    local ____readOptions_result_0 = readOptions("git_files", ____exports.options, given)
    local path = ____readOptions_result_0.path
    local scope = ____readOptions_result_0.scope
    local target = findTarget(path, directory)
    if not target then
        return nil
    end
    local cwd = closest(
        target.path,
        function(candidate) return vim.fn.isdirectory(candidate) == 1 end
    ) or target.cwd
    local command = listFiles(
        __TS__ObjectAssign({}, target, {cwd = cwd}),
        scope,
        pathspec(target, cwd)
    )
    return {
        name = ("Git files (" .. scope) .. ")",
        cwd = cwd,
        start = function(picker) return streamItems(
            picker,
            target,
            command,
            pathParser()
        ) end,
        hasFileIcons = true,
        listsFiles = true,
        parts = pathParts
    }
end
return ____exports
