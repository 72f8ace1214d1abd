-- Generated from src/extra/sources/git_hunks.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____paths = require("reflex.text.paths")
local pathItem = ____paths.pathItem
local ____commands = require("extra.git.commands")
local diff = ____commands.diff
local ____diff = require("extra.git.diff")
local diffReader = ____diff.diffReader
local ____repository = require("extra.git.repository")
local findTarget = ____repository.findTarget
local pathOption = ____repository.pathOption
local pathspec = ____repository.pathspec
local ____stream = require("extra.git.stream")
local streamItems = ____stream.streamItems
local ____item = require("extra.picker.item")
local oneLine = ____item.oneLine
local ____preview = require("extra.picker.preview.preview")
local setSyntax = ____preview.setSyntax
local ____columns = require("extra.sources.support.columns")
local padderFor = ____columns.padderFor
local ____options = require("extra.sources.support.options")
local readOptions = ____options.readOptions
local wholeNumberFrom = ____options.wholeNumberFrom
____exports.options = {
    n_context = {
        type = "number",
        default = 3,
        check = wholeNumberFrom(0)
    },
    path = pathOption,
    scope = {type = "string", values = {"unstaged", "staged"}, default = "unstaged"}
}
--- Columns only ever widen, since the items of earlier batches are on screen already.
local function hunkReader()
    local read = diffReader()
    local lastPath, lastRanges = "", ""
    return function(lines, isLast)
        local hunks = read(lines, isLast)
        local padPath = padderFor(__TS__ArrayConcat(
            {lastPath},
            __TS__ArrayMap(
                hunks,
                function(____, ____bindingPattern0)
                    local path
                    path = ____bindingPattern0.path
                    return path
                end
            )
        ))
        local padRanges = padderFor(__TS__ArrayConcat(
            {lastRanges},
            __TS__ArrayMap(
                hunks,
                function(____, ____bindingPattern0)
                    local ranges
                    ranges = ____bindingPattern0.ranges
                    return ranges
                end
            )
        ))
        return __TS__ArrayMap(
            hunks,
            function(____, ____bindingPattern0)
                local heading
                local ranges
                local hunk
                local header
                local lnum
                local path
                path = ____bindingPattern0.path
                lnum = ____bindingPattern0.lnum
                header = ____bindingPattern0.header
                hunk = ____bindingPattern0.hunk
                ranges = ____bindingPattern0.ranges
                heading = ____bindingPattern0.heading
                lastPath, lastRanges = padPath(path), padRanges(ranges)
                return {
                    text = (((lastPath .. " │ ") .. lastRanges) .. " │ ") .. oneLine(heading),
                    path = pathItem(path),
                    lnum = lnum,
                    header = header,
                    hunk = hunk
                }
            end
        )
    end
end
____exports.source = function(given)
    local ____readOptions_result_0 = readOptions("git_hunks", ____exports.options, given)
    local n_context = ____readOptions_result_0.n_context
    local path = ____readOptions_result_0.path
    local scope = ____readOptions_result_0.scope
    local target = findTarget(path)
    if not target then
        return nil
    end
    local command = diff(
        target.root,
        scope == "staged",
        n_context,
        pathspec(target, target.root)
    )
    return {
        name = ((("Git hunks (" .. scope) .. " ") .. (path == nil and "all" or "for path")) .. ")",
        cwd = target.root,
        start = function(picker) return streamItems(
            picker,
            target,
            command,
            hunkReader()
        ) end,
        preview = function(buffer, ____bindingPattern0)
            local hunk
            local header
            header = ____bindingPattern0.header
            hunk = ____bindingPattern0.hunk
            vim.api.nvim_buf_set_lines(
                buffer,
                0,
                -1,
                false,
                __TS__ArrayConcat(header, hunk)
            )
            setSyntax(buffer, "diff")
        end
    }
end
return ____exports
