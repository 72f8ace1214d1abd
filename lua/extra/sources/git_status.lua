-- Generated from src/extra/sources/git_status.ts by `npm run build`. Do not edit.
local __TS__ObjectAssign = require("reflex.lualib").__TS__ObjectAssign
local ____exports = {}
local pathItem = require("reflex.core.text.paths").pathItem
local contains = require("reflex.core.text.pattern").contains
local ____commands = require("extra.git.commands")
local fileDiff = ____commands.fileDiff
local status = ____commands.status
local ____repository = require("extra.git.repository")
local findTarget = ____repository.findTarget
local pathOption = ____repository.pathOption
local pathspec = ____repository.pathspec
local streamItems = require("extra.git.stream").streamItems
local readOptions = require("extra.options").readOptions
local outputPreview = require("extra.process.output").outputPreview
____exports.options = {path = pathOption}
local LETTERS = #"XY "
local function statusParser()
    local renamed
    return function(records)
        local items = {}
        for ____, record in ipairs(records) do
            local path = pathItem(string.sub(record, LETTERS + 1))
            local item = renamed and __TS__ObjectAssign({}, renamed, {from = record}) or ({
                text = record,
                path = path,
                status = string.sub(record, 1, 2)
            })
            renamed = not renamed and contains(item.status, "[RC]") and item or nil
            if not renamed then
                items[#items + 1] = item
            end
        end
        return items
    end
end
____exports.source = function(given, directory)
    local target = findTarget(
        readOptions("git_status", ____exports.options, given).path,
        directory
    )
    if not target then
        return nil
    end
    local diff = outputPreview("diff")
    return {
        name = "Git status",
        cwd = target.cwd,
        start = function(picker) return streamItems(
            picker,
            target,
            status(
                target,
                pathspec(target, target.cwd)
            ),
            statusParser()
        ) end,
        hasFileIcons = true,
        labelLength = function() return LETTERS end,
        parts = function(____bindingPattern0)
            local text
            text = ____bindingPattern0.text
            return {pathFrom = LETTERS, pathTo = #text}
        end,
        spans = function() return {{group = "String", from = 0, to = 1}, {group = "WarningMsg", from = 1, to = 2}} end,
        preview = function(buffer, ____bindingPattern0)
            local letters
            local from
            local path
            path = ____bindingPattern0.path
            from = ____bindingPattern0.from
            letters = ____bindingPattern0.status
            return diff.show(
                buffer,
                fileDiff(
                    target,
                    from == nil and ({path}) or ({path, from}),
                    contains(letters, "^[?A]")
                )
            )
        end,
        onClose = diff.stop
    }
end
return ____exports
