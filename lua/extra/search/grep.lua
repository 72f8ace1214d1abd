-- Generated from src/extra/search/grep.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ignoresCase = require("reflex.core.config.case").ignoresCase
local joinPath = require("reflex.core.text.paths").joinPath
local contains = require("reflex.core.text.pattern").contains
local pickerCaseRules = require("extra.config").pickerCaseRules
local grep = require("extra.git.commands").grep
local workTreeOf = require("extra.git.repository").workTreeOf
local ____files = require("extra.items.files")
local linesOnDisk = ____files.linesOnDisk
local ____places = require("extra.items.places")
local dimBars = ____places.dimBars
local lineStart = ____places.lineStart
local positionText = ____places.positionText
local checkNames = require("extra.options").checkNames
local batchOf = require("extra.picker.match.batch").batchOf
local ____decode = require("extra.picker.preview.decode")
local toUtf8 = ____decode.toUtf8
local withoutMark = ____decode.withoutMark
local inBackground = require("extra.process.background").inBackground
local startJob = require("extra.process.job").startJob
local withoutReturn = require("extra.process.records").withoutReturn
local withoutDot = require("extra.search.files").withoutDot
____exports.GREP_TOOLS = {"rg", "git", "fallback"}
____exports.grepOptions = {globs = {type = "table", default = {}, check = checkNames}, method = {type = "string", default = "regex", values = {"regex", "plain"}}, tool = {type = "string", values = ____exports.GREP_TOOLS}}
--- A user's config may choose files and patterns, but not the shape of the output.
local RIPGREP = __TS__StringSplit("--null --line-number --column --with-filename --no-heading --no-trim --no-stats --context=0 --color=never " .. "--path-separator=/ --no-messages --crlf --max-columns=1000 --max-columns-preview", " ")
--- The capital in an escape such as `\S` is no letter to look for.
local function isCaseIgnored(____bindingPattern0)
    local method
    local pattern
    pattern = ____bindingPattern0.pattern
    method = ____bindingPattern0.method
    return ignoresCase(
        method == "plain" and pattern or (string.gsub(pattern, "\\.", "")),
        pickerCaseRules()
    )
end
local function commandOf(search)
    local ____search_0 = search
    local tool = ____search_0.tool
    local pattern = ____search_0.pattern
    local method = ____search_0.method
    local globs = ____search_0.globs
    local cwd = ____search_0.cwd
    if tool == "git" then
        local scope = workTreeOf(cwd) == nil and ({"--no-index", "--exclude-standard"}) or ({"--untracked"})
        local flags = {
            method == "plain" and "-F" or "-E",
            isCaseIgnored(search) and "-i" or "--no-ignore-case"
        }
        local ____grep_3 = grep
        local ____temp_2 = {cwd = cwd}
        local ____array_1 = __TS__SparseArrayNew(unpack(scope))
        __TS__SparseArrayPush(
            ____array_1,
            unpack(flags)
        )
        __TS__SparseArrayPush(____array_1, "-e", pattern)
        return ____grep_3(
            ____temp_2,
            {__TS__SparseArraySpread(____array_1)},
            __TS__ArrayMap(
                globs,
                function(____, glob) return (string.gsub(glob, "^!", ":!")) end
            )
        )
    end
    local flags = {
        method == "plain" and "-F" or "--no-fixed-strings",
        isCaseIgnored(search) and "-i" or "-s"
    }
    local ____array_4 = __TS__SparseArrayNew(
        "rg",
        unpack(RIPGREP)
    )
    __TS__SparseArrayPush(
        ____array_4,
        unpack(flags)
    )
    __TS__SparseArrayPush(
        ____array_4,
        unpack(__TS__ArrayMap(
            globs,
            function(____, glob) return "--glob=" .. glob end
        ))
    )
    __TS__SparseArrayPush(____array_4, "-e", pattern, ".")
    return {
        argv = {__TS__SparseArraySpread(____array_4)},
        cwd = cwd
    }
end
local function addLine(____bindingPattern0, path, lnum, col, line)
    local texts
    local paths
    paths = ____bindingPattern0.paths
    texts = ____bindingPattern0.texts
    paths[#paths + 1] = path
    texts[#texts + 1] = (positionText(path, lnum, col) .. "│") .. lineStart(line)
end
local function toItemOf(paths)
    return function(text, offset)
        local path = paths[offset + 1]
        local lnum, col = string.match(text, "^│(%d+)│(%d+)", #path + 1)
        return {
            text = text,
            path = path,
            lnum = tonumber(lnum),
            col = tonumber(col)
        }
    end
end
local function deliver(picker, ____bindingPattern0)
    local texts
    local paths
    paths = ____bindingPattern0.paths
    texts = ____bindingPattern0.texts
    return #texts == 0 or picker.addBatch(batchOf(
        texts,
        toItemOf(paths)
    ))
end
local function lineText(bytes)
    return toUtf8(withoutMark(bytes))
end
--- Returns a function from the next lines that a tool prints to the matches in them.
local function matchParser()
    --- The start of a file's name that has a line break in it.
    local pending = ""
    return function(records)
        local found = {paths = {}, texts = {}}
        for ____, record in ipairs(records) do
            do
                local __continue14
                repeat
                    local path, lnum, col, bytes = string.match(record, "^(%Z*)%z(%d+)[%z:](%d+)[%z:](.*)")
                    if path == nil then
                        pending = (contains(record, "%z") or contains(record, "binary file")) and "" or (pending .. record) .. "\n"
                        __continue14 = true
                        break
                    end
                    local line = lineText(bytes)
                    local column = line == bytes and tonumber(col) or #lineText(string.sub(
                        bytes,
                        1,
                        tonumber(col) - 1
                    )) + 1
                    addLine(
                        found,
                        withoutDot(pending .. path),
                        tonumber(lnum),
                        column,
                        withoutReturn(line)
                    )
                    pending = ""
                    __continue14 = true
                until true
                if not __continue14 then
                    break
                end
            end
        end
        return found
    end
end
--- Very magic is close to the tools' syntax, once the signs that only Vim knows are text.
local function vimRegexOf(search)
    local start = isCaseIgnored(search) and "\\c" or "\\C"
    if search.method == "plain" then
        return (start .. "\\V") .. vim.fn.escape(search.pattern, "\\")
    end
    local pattern = string.gsub(
        search.pattern,
        "(\\?)(.)",
        function(escape, character)
            if escape == "" then
                return contains(character, "[<>=@%%&~]") and "\\" .. character or character
            end
            return character == "b" and "%(<|>)" or escape .. character
        end
    )
    return (start .. "\\v") .. pattern
end
local function searchAlone(search, picker)
    local isValid, regex = pcall(function() return vim.regex(vimRegexOf(search)) end)
    if not isValid then
        picker.showProblem((string.match(regex, "E%d+:.*")) or regex)
        return function() return nil end
    end
    return inBackground(function(pause)
        require("extra.search.walk").walk(
            search.cwd,
            search.globs,
            pause,
            function(paths)
                for ____, path in ipairs(paths) do
                    local found = {paths = {}, texts = {}}
                    for lnum, line in ipairs(linesOnDisk(joinPath(search.cwd, path))) do
                        local from = regex:match_str(line)
                        if from ~= nil then
                            addLine(
                                found,
                                path,
                                lnum,
                                from + 1,
                                line
                            )
                        end
                        pause()
                    end
                    deliver(picker, found)
                end
            end
        )
        picker.finish()
    end)
end
function ____exports.searchFiles(search, picker)
    if search.tool == "fallback" then
        return searchAlone(search, picker)
    end
    local parse = matchParser()
    local isEmpty = true
    local stop
    stop = startJob(
        commandOf(search),
        function(records)
            if isEmpty then
                isEmpty = #records == 0
            end
            if not deliver(
                picker,
                parse(records)
            ) then
                stop()
            end
        end,
        function(status, stderr)
            if not isEmpty or status == 0 or status == 1 or stderr == "" then
                picker.finish()
            else
                picker.showProblem((search.tool .. ": ") .. (string.gsub(stderr, "^%l+: ", "")))
            end
        end
    )
    return stop
end
function ____exports.grepSpans(____bindingPattern0)
    local text
    text = ____bindingPattern0.text
    return dimBars(text, 3)
end
return ____exports
