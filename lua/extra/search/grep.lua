-- Generated from src/extra/search/grep.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local joinPath = require("reflex.core.text.paths").joinPath
local ____pattern = require("reflex.core.text.pattern")
local contains = ____pattern.contains
local ____utf8 = require("reflex.core.text.utf8")
local characterLength = ____utf8.characterLength
local cutAt = ____utf8.cutAt
local grep = require("extra.git.commands").grep
local ____files = require("extra.items.files")
local linesOnDisk = ____files.linesOnDisk
local ____places = require("extra.items.places")
local dimBars = ____places.dimBars
local lineAround = ____places.lineAround
local matchIn = ____places.matchIn
local positionText = ____places.positionText
local batchOf = require("extra.picker.match.batch").batchOf
local ____decode = require("extra.picker.preview.decode")
local toUtf8 = ____decode.toUtf8
local withoutMark = ____decode.withoutMark
local inBackground = require("extra.process.background").inBackground
local startJob = require("extra.process.job").startJob
local withoutReturn = require("extra.process.records").withoutReturn
local withoutDot = require("extra.search.files").withoutDot
local ____pattern = require("extra.search.pattern")
local gitPattern = ____pattern.gitPattern
local isCaseIgnored = ____pattern.isCaseIgnored
local vimPattern = ____pattern.vimPattern
local ____scope = require("extra.search.scope")
local pathFilter = ____scope.pathFilter
local scopeFlags = ____scope.scopeFlags
local scopeOptions = ____scope.scopeOptions
local scopeSwitches = ____scope.scopeSwitches
____exports.GREP_TOOLS = {"rg", "git", "fallback"}
____exports.grepOptions = __TS__ObjectAssign({}, scopeOptions, {method = {type = "string", default = "regex", values = {"regex", "plain"}}, tool = {type = "string", values = ____exports.GREP_TOOLS}})
--- Of all the matches together. With their copies for matching, they take a few times that in memory.
local MOST_MEGABYTES = 64
--- ripgrep holds all the matches of a file in memory before it prints any.
local MOST_IN_A_FILE = 500000
local MOST_LINE_BYTES = 8000
--- A user's config may choose files and patterns, but not the shape of the output.
local RIPGREP = __TS__StringSplit(
    ("--null --line-number --column --with-filename --no-heading --no-trim --no-stats --no-json --color=never " .. "--context=0 --after-context=0 --before-context=0 --path-separator=/ --no-messages --crlf ") .. ((("--max-count=" .. tostring(MOST_IN_A_FILE + 1)) .. " --max-columns=") .. tostring(MOST_LINE_BYTES)) .. " --max-columns-preview",
    " "
)
local function commandOf(search)
    local ____search_0 = search
    local tool = ____search_0.tool
    local pattern = ____search_0.pattern
    local method = ____search_0.method
    local cwd = ____search_0.cwd
    local ignored = ____search_0.ignored
    if tool == "git" then
        local flags = {
            method == "plain" and "-F" or "-E",
            isCaseIgnored(search) and "-i" or "--no-ignore-case"
        }
        local ____grep_3 = grep
        local ____temp_2 = {cwd = cwd}
        local ____array_1 = __TS__SparseArrayNew(
            ("--" .. (ignored and "no-" or "")) .. "exclude-standard",
            unpack(flags)
        )
        __TS__SparseArrayPush(
            ____array_1,
            "-e",
            gitPattern(search)
        )
        return ____grep_3(
            ____temp_2,
            {__TS__SparseArraySpread(____array_1)}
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
        unpack(scopeFlags(search))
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
    texts[#texts + 1] = (positionText(path, lnum, col) .. "│") .. lineAround(line, col)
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
--- Returns a function that hands lines to the picker, and says whether more are wanted.
local function deliverer(picker)
    local bytes, latestPath, inFile = 0, "", 0
    return function(____bindingPattern0)
        local texts
        local paths
        paths = ____bindingPattern0.paths
        texts = ____bindingPattern0.texts
        if #texts == 0 then
            return true
        end
        local batch = batchOf(
            texts,
            toItemOf(paths)
        )
        bytes = bytes + #batch.text
        for ____, path in ipairs(paths) do
            if inFile <= MOST_IN_A_FILE then
                latestPath, inFile = path, path == latestPath and inFile + 1 or 1
            end
        end
        if bytes <= MOST_MEGABYTES * 1000000 and inFile <= MOST_IN_A_FILE then
            return picker.addBatch(batch)
        end
        picker.cutShort(((("a search stops at " .. tostring(MOST_MEGABYTES)) .. " MB of matches, or at ") .. tostring(MOST_IN_A_FILE)) .. " in one file")
        return false
    end
end
local function lineText(bytes)
    return toUtf8(withoutMark(bytes))
end
--- Returns a function from the next lines that a tool prints to the matches in them.
local function matchParser(isWanted)
    --- The start of a file's name that has a line break in it.
    local pending = ""
    local latestPath, isLatestWanted = "", false
    return function(records)
        local found = {paths = {}, texts = {}}
        for ____, record in ipairs(records) do
            do
                local __continue17
                repeat
                    local name, lnum, col, bytes = string.match(record, "^(%Z*)%z(%d+)[%z:](%d+)[%z:](.*)")
                    if name == nil then
                        pending = (contains(record, "%z") or contains(record, "binary file")) and "" or (pending .. record) .. "\n"
                        __continue17 = true
                        break
                    end
                    local path = withoutDot(pending .. name)
                    pending = ""
                    if path ~= latestPath then
                        latestPath, isLatestWanted = path, isWanted(path)
                    end
                    if not isLatestWanted then
                        __continue17 = true
                        break
                    end
                    local line = lineText(#bytes > MOST_LINE_BYTES and cutAt(bytes, MOST_LINE_BYTES) or bytes)
                    local isSame = vim.startswith(bytes, line)
                    local column = isSame and tonumber(col) or #lineText(string.sub(
                        bytes,
                        1,
                        tonumber(col) - 1
                    )) + 1
                    addLine(
                        found,
                        path,
                        tonumber(lnum),
                        column,
                        withoutReturn(line)
                    )
                    __continue17 = true
                until true
                if not __continue17 then
                    break
                end
            end
        end
        return found
    end
end
local function searchAlone(search, picker)
    local isValid, regex = pcall(function() return vim.regex(vimPattern(search)) end)
    if not isValid then
        picker.showProblem((string.match(regex, "E%d+:.*")) or regex)
        return function() return nil end
    end
    local isWanted, deliver = pathFilter(search), deliverer(picker)
    return inBackground(function(pause)
        local wantsMore = true
        require("extra.search.walk").walk(
            search,
            pause,
            function(paths)
                for ____, path in ipairs(paths) do
                    do
                        local __continue28
                        repeat
                            if not wantsMore or not isWanted(path) then
                                __continue28 = true
                                break
                            end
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
                            wantsMore = deliver(found)
                            __continue28 = true
                        until true
                        if not __continue28 then
                            break
                        end
                    end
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
    local parse, deliver = matchParser(pathFilter(search)), deliverer(picker)
    local isEmpty = true
    local stop
    stop = startJob(
        __TS__ObjectAssign(
            {},
            commandOf(search),
            {mostRecordBytes = 2 * MOST_LINE_BYTES}
        ),
        function(records)
            if isEmpty then
                isEmpty = #records == 0
            end
            if not deliver(parse(records)) then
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
--- The tools tell only where a match starts. Neovim's regex finds its end, or else it counts as one character.
local function matchLength(search, line, start)
    local isValid, found = pcall(function() return vim.fn.matchstrpos(
        line,
        vimPattern(search),
        start,
        1
    ) end)
    return isValid and found[2] == start and found[3] - start or characterLength(line, start + 1)
end
--- What the sources of both greps have alike.
function ____exports.grepSource(search)
    return {
        cwd = search.cwd,
        hasFileIcons = true,
        switches = scopeSwitches(search),
        spans = function(____bindingPattern0)
            local text
            text = ____bindingPattern0.text
            return dimBars(text, 3)
        end,
        parts = function(____bindingPattern0)
            local col
            local lnum
            local path
            local text
            text = ____bindingPattern0.text
            path = ____bindingPattern0.path
            if path == nil then
                path = ""
            end
            lnum = ____bindingPattern0.lnum
            if lnum == nil then
                lnum = 1
            end
            col = ____bindingPattern0.col
            if col == nil then
                col = 1
            end
            local textFrom = #(positionText(path, lnum, col) .. "│")
            local line = string.sub(text, textFrom + 1)
            local start = matchIn(line, col)
            local ____temp_5
            if start == nil then
                ____temp_5 = nil
            else
                ____temp_5 = {
                    from = textFrom + start,
                    length = matchLength(search, line, start)
                }
            end
            local match = ____temp_5
            return {pathTo = #path, lnum = lnum, textFrom = textFrom, match = match}
        end
    }
end
return ____exports
