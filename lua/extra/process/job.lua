-- Generated from src/extra/process/job.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local attempt = require("extra.attempt").attempt
local inBackground = require("extra.process.background").inBackground
local splitter = require("extra.process.records").splitter
--- Output is handed on in batches, so that a chatty program costs few redraws and a quick one only one.
local BATCH_MS = 20
--- This many are handed on at once, as more would keep a key waiting.
local MANY_RECORDS = 1000
--- A quick program's output arrives by the megabyte, and is read this much at a time.
local STEP_BYTES = 2 ^ 15
--- A job's output comes cut at line breaks, with each NUL turned into one. Joined by NULs, it has the two swapped.
local SWAPPED = {["\0"] = "\n", ["\n"] = "\0"}
local function swapped(text)
    return (__TS__StringIncludes(text, "\0") or __TS__StringIncludes(text, "\n")) and (string.gsub(text, "[%z\n]", SWAPPED)) or text
end
--- Runs a program in the background. Once stopped, it and its children are ended and nothing more is heard.
function ____exports.startJob(command, onRecords, onExit)
    local records = splitter(swapped(command.separator or "\n"))
    local waiting = {}
    local stderr = ""
    local running = true
    --- The first is being read.
    local chunks = {}
    local exitStatus
    local function deliver(isLast)
        if isLast == nil then
            isLast = false
        end
        local batch = waiting
        waiting = {}
        if running and (isLast or #batch > 0) then
            onRecords(batch, isLast)
        end
    end
    local function ____end(status)
        for ____, record in ipairs(records.rest()) do
            waiting[#waiting + 1] = swapped(record)
        end
        deliver(true)
        if not running then
            return
        end
        running = false
        onExit(status, stderr)
    end
    local function take(bytes)
        local wasEmpty = #waiting == 0
        for ____, record in ipairs(records.feed(bytes)) do
            waiting[#waiting + 1] = swapped(record)
        end
        if #waiting >= MANY_RECORDS then
            deliver()
        elseif wasEmpty and #waiting > 0 then
            vim.defer_fn(deliver, BATCH_MS)
        end
    end
    local function readChunks(pause)
        do
            local chunk = chunks[1]
            while chunk ~= nil do
                do
                    local from = 1
                    while running and from <= #chunk do
                        pause()
                        local bytes = string.sub(chunk, from, from + STEP_BYTES - 1)
                        attempt(function() return take(bytes) end)
                        from = from + STEP_BYTES
                    end
                end
                table.remove(chunks, 1)
                chunk = chunks[1]
            end
        end
        if exitStatus ~= nil then
            ____end(exitStatus)
        end
    end
    local options = {
        cwd = command.cwd,
        env = command.env,
        stdin = "null",
        stderr_buffered = true,
        on_stdout = function(_, pieces)
            local ____running_1 = running
            if ____running_1 then
                local ____temp_0 = #chunks + 1
                chunks[____temp_0] = table.concat(pieces, "\0")
                ____running_1 = ____temp_0 == 1
            end
            if ____running_1 then
                inBackground(readChunks)
            end
        end,
        on_stderr = function(_, lines)
            stderr = __TS__ArrayFind(
                lines,
                function(____, line) return vim.startswith(line, "fatal: ") or vim.startswith(line, "error: ") end
            ) or lines[1] or ""
        end,
        on_exit = function(_, status)
            exitStatus = status
            if #chunks == 0 then
                ____end(status)
            end
        end
    }
    local started, job = pcall(function() return vim.fn.jobstart(command.argv, options) end)
    if not started or job <= 0 then
        stderr = started and "it could not be started" or job
        vim.schedule(function() return ____end(-1) end)
    end
    return function()
        if running and started and job > 0 then
            vim.fn.jobstop(job)
        end
        running = false
    end
end
return ____exports
