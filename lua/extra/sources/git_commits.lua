-- Generated from src/extra/sources/git_commits.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____commands = require("extra.git.commands")
local listCommits = ____commands.listCommits
local showCommit = ____commands.showCommit
local ____repository = require("extra.git.repository")
local findTarget = ____repository.findTarget
local pathOption = ____repository.pathOption
local pathspec = ____repository.pathspec
local streamItems = require("extra.git.stream").streamItems
local readOptions = require("extra.options").readOptions
local oneLine = require("extra.picker.item").oneLine
local ____output = require("extra.process.output")
local openOutput = ____output.openOutput
local outputPreview = ____output.outputPreview
____exports.options = {path = pathOption}
local function shortHash(text)
    return (string.match(text, "^%x*")) or ""
end
____exports.source = function(given, directory)
    local ____readOptions_result_0 = readOptions("git_commits", ____exports.options, given)
    local path = ____readOptions_result_0.path
    local target = findTarget(path, directory)
    if not target then
        return nil
    end
    local hashes = {}
    local function read(records)
        local items = {}
        for ____, record in ipairs(records) do
            do
                local __continue6
                repeat
                    local hash, text = string.match(record, "^(%x+) (.*)")
                    if hash == nil or text == nil then
                        __continue6 = true
                        break
                    end
                    local item = oneLine(text)
                    hashes[item] = hash
                    items[#items + 1] = item
                    __continue6 = true
                until true
                if not __continue6 then
                    break
                end
            end
        end
        return items
    end
    local function show(text)
        return showCommit(
            target,
            hashes[text] or shortHash(text)
        )
    end
    local preview = outputPreview("git")
    return {
        name = ("Git commits (" .. (path == nil and "all" or "for path")) .. ")",
        cwd = target.cwd,
        start = function(picker) return streamItems(
            picker,
            target,
            listCommits(
                target,
                pathspec(target, target.cwd)
            ),
            read
        ) end,
        onClose = preview.stop,
        preview = function(buffer, text) return preview.show(
            buffer,
            show(text)
        ) end,
        choose = function(text) return openOutput(
            shortHash(text),
            "git",
            show(text)
        ) end
    }
end
return ____exports
