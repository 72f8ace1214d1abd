-- Generated from src/extra/sources/git_hunks.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____paths = require("reflex.core.text.paths")
local joinPath = ____paths.joinPath
local pathItem = ____paths.pathItem
local diff = require("extra.git.commands").diff
local diffReader = require("extra.git.diff").diffReader
local ____repository = require("extra.git.repository")
local findTarget = ____repository.findTarget
local pathOption = ____repository.pathOption
local pathspec = ____repository.pathspec
local ____shifts = require("extra.git.shifts")
local changeOf = ____shifts.changeOf
local followLine = ____shifts.followLine
local unsavedChanges = ____shifts.unsavedChanges
local streamItems = require("extra.git.stream").streamItems
local ____places = require("extra.items.places")
local columnParts = ____places.columnParts
local padderFor = ____places.padderFor
local ____options = require("extra.options")
local readOptions = ____options.readOptions
local wholeNumberFrom = ____options.wholeNumberFrom
local oneLine = require("extra.picker.item").oneLine
local toUtf8 = require("extra.picker.preview.decode").toUtf8
local setSyntax = require("extra.picker.preview.preview").setSyntax
local startJob = require("extra.process.job").startJob
local withoutReturn = require("extra.process.records").withoutReturn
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
local function itemMaker(lineNow)
    local lastPath, lastRanges = "", ""
    return function(hunks)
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
            function(____, found)
                local ____found_0 = found
                local path = ____found_0.path
                local header = ____found_0.header
                local hunk = ____found_0.hunk
                local ranges = ____found_0.ranges
                local heading = ____found_0.heading
                lastPath, lastRanges = padPath(path), padRanges(ranges)
                local text = (((lastPath .. " │ ") .. lastRanges) .. " │ ") .. oneLine(toUtf8(heading))
                return {
                    text = text,
                    path = pathItem(path),
                    lnum = lineNow(found),
                    header = header,
                    hunk = hunk
                }
            end
        )
    end
end
local function listHunks(picker, target, wanted, unstaged)
    local unsaved = unsavedChanges()
    local toItems = itemMaker(function(____bindingPattern0)
        local lnum
        local path
        path = ____bindingPattern0.path
        lnum = ____bindingPattern0.lnum
        return followLine(
            followLine(lnum, unstaged[path] or ({})),
            unsaved(joinPath(target.cwd, path))
        )
    end)
    local listed = {}
    local hasBinary = false
    local readPlain, readConverted = diffReader(), diffReader()
    local function plain(lines, isLast)
        if not hasBinary then
            hasBinary = __TS__ArraySome(
                lines,
                function(____, line) return vim.startswith(line, "Binary files ") end
            )
        end
        local hunks = readPlain(lines, isLast)
        for ____, ____value in ipairs(hunks) do
            local path = ____value.path
            listed[path] = true
        end
        return toItems(hunks)
    end
    local function converted(lines, isLast)
        return toItems(__TS__ArrayFilter(
            readConverted(lines, isLast),
            function(____, ____bindingPattern0)
                local path
                path = ____bindingPattern0.path
                return not (listed[path] ~= nil)
            end
        ))
    end
    local function finish()
        if hasBinary then
            streamItems(
                picker,
                target,
                diff(
                    target,
                    __TS__ObjectAssign({}, wanted, {isConverted = true})
                ),
                converted
            )
        else
            picker.finish()
        end
    end
    streamItems(
        __TS__ObjectAssign({}, picker, {finish = finish}),
        target,
        diff(target, wanted),
        plain
    )
end
--- A staged hunk has the lines of the index, and the file may have changed since.
local function listStagedHunks(picker, target, wanted)
    local unstaged = {}
    local read = diffReader()
    local function collect(lines, isLast)
        for ____, hunk in ipairs(read(lines, isLast)) do
            if not (unstaged[hunk.path] ~= nil) then
                unstaged[hunk.path] = {}
            end
            local ____unstaged_hunk_path_1 = unstaged[hunk.path]
            ____unstaged_hunk_path_1[#____unstaged_hunk_path_1 + 1] = changeOf(hunk)
        end
    end
    local command = diff(
        target,
        __TS__ObjectAssign({}, wanted, {isStaged = false, context = 0})
    )
    picker.onClose(startJob(
        command,
        collect,
        function() return listHunks(picker, target, wanted, unstaged) end
    ))
end
____exports.source = function(given, directory)
    local ____readOptions_result_2 = readOptions("git_hunks", ____exports.options, given)
    local n_context = ____readOptions_result_2.n_context
    local path = ____readOptions_result_2.path
    local scope = ____readOptions_result_2.scope
    local target = findTarget(path, directory)
    if not target then
        return nil
    end
    local wanted = {
        isStaged = scope == "staged",
        context = n_context,
        pathspec = pathspec(target, target.cwd)
    }
    return {
        name = ((("Git hunks (" .. scope) .. " ") .. (path == nil and "all" or "for path")) .. ")",
        cwd = target.cwd,
        start = function(picker)
            local ____wanted_isStaged_3
            if wanted.isStaged then
                ____wanted_isStaged_3 = listStagedHunks(picker, target, wanted)
            else
                ____wanted_isStaged_3 = listHunks(picker, target, wanted, {})
            end
            return ____wanted_isStaged_3
        end,
        hasFileIcons = true,
        parts = function(item) return columnParts(item, 0) end,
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
                __TS__ArrayMap(
                    __TS__ArrayConcat(header, hunk),
                    function(____, line) return toUtf8(withoutReturn(line)) end
                )
            )
            setSyntax(buffer, "diff")
        end
    }
end
return ____exports
