-- Generated from src/extra/sources/git_branches.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayJoin = ____lualib.__TS__ArrayJoin
local ____exports = {}
local ____commands = require("extra.git.commands")
local listBranches = ____commands.listBranches
local showLog = ____commands.showLog
local ____repository = require("extra.git.repository")
local findTarget = ____repository.findTarget
local pathOption = ____repository.pathOption
local streamItems = require("extra.git.stream").streamItems
local padderFor = require("extra.items.places").padderFor
local readOptions = require("extra.options").readOptions
local oneLine = require("extra.picker.item").oneLine
local ____output = require("extra.process.output")
local openOutput = ____output.openOutput
local outputPreview = ____output.outputPreview
local FIELDS = {
    "HEAD",
    "refname",
    "objectname",
    "objectname:short",
    "symref:short",
    "upstream:track",
    "subject"
}
local BRANCH_FORMAT = table.concat(
    __TS__ArrayMap(
        FIELDS,
        function(____, field) return ("%(" .. field) .. ")" end
    ),
    "%00"
)
---
-- @public For the specs.
function ____exports.parseBranch(record)
    local pattern = "^(.)%z(%Z+)%z(%x+)%z(%x+)%z(%Z*)%z(%Z*)%z(.*)"
    local head, ref, hash, shortHash, standsFor, tracking, subject = string.match(record, pattern)
    if ref == nil or hash == nil then
        return nil
    end
    local name = (string.match(ref, "^refs/heads/(.+)")) or (string.match(ref, "^refs/(.+)")) or ref
    local words = standsFor == "" and ({shortHash, tracking, subject}) or ({"->", standsFor})
    return {
        isCurrent = head == "*",
        name = name,
        hash = hash,
        summary = __TS__ArrayJoin(
            __TS__ArrayFilter(
                words,
                function(____, word) return word ~= "" end
            ),
            " "
        )
    }
end
____exports.options = {path = pathOption, scope = {type = "string", values = {"all", "local", "remotes"}, default = "all"}}
____exports.source = function(given, directory)
    local ____readOptions_result_0 = readOptions("git_branches", ____exports.options, given)
    local path = ____readOptions_result_0.path
    local scope = ____readOptions_result_0.scope
    local target = findTarget(path, directory)
    if not target then
        return nil
    end
    local branches = {}
    local byText = {}
    local function nameOf(____bindingPattern0)
        local name
        name = ____bindingPattern0.name
        return scope == "remotes" and (string.gsub(name, "^remotes/", "")) or name
    end
    local function read(records, isLast)
        for ____, record in ipairs(records) do
            local branch = ____exports.parseBranch(record)
            if branch then
                branches[#branches + 1] = branch
            end
        end
        if not isLast then
            return {}
        end
        local pad = padderFor(__TS__ArrayMap(
            branches,
            function(____, branch) return nameOf(branch) end
        ))
        return __TS__ArrayMap(
            branches,
            function(____, branch)
                local text = ((((branch.isCurrent and "*" or " ") .. " ") .. pad(nameOf(branch))) .. " ") .. oneLine(branch.summary)
                byText[text] = branch
                return text
            end
        )
    end
    local preview = outputPreview("git")
    return {
        name = ("Git branches (" .. scope) .. ")",
        cwd = target.cwd,
        start = function(picker)
            branches = {}
            streamItems(
                picker,
                target,
                listBranches(target, scope, BRANCH_FORMAT),
                read
            )
        end,
        onClose = preview.stop,
        preview = function(buffer, text)
            local branch = byText[text]
            if branch then
                preview.show(
                    buffer,
                    showLog(target, branch.hash)
                )
            end
        end,
        choose = function(text)
            local branch = byText[text]
            if branch then
                openOutput(
                    nameOf(branch),
                    "git",
                    showLog(target, branch.hash)
                )
            end
        end
    }
end
return ____exports
