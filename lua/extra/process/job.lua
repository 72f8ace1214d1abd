-- Generated from src/extra/process/job.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local splitter = require("extra.process.records").splitter
--- Output is handed on in batches, so that a chatty program costs few redraws and a quick one only one.
local BATCH_MS = 20
--- This many are handed on at once, as more would keep a key waiting.
local MANY_RECORDS = 1000
--- A job's output comes cut at line breaks, with each NUL turned into one.
local function originalBytes(pieces)
    local restored = __TS__ArrayMap(
        pieces,
        function(____, piece) return __TS__StringIncludes(piece, "\n") and (string.gsub(piece, "\n", "\0")) or piece end
    )
    return table.concat(restored, "\n")
end
--- Runs a program in the background. Once stopped, it and its children are ended and nothing more is heard.
function ____exports.startJob(command, onRecords, onExit)
    local records = splitter(command.separator or "\n")
    local waiting = {}
    local stderr = ""
    local running = true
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
            waiting[#waiting + 1] = record
        end
        deliver(true)
        if not running then
            return
        end
        running = false
        onExit(status, stderr)
    end
    local options = {
        cwd = command.cwd,
        env = command.env,
        stdin = "null",
        stderr_buffered = true,
        on_stdout = function(_, pieces)
            if not running then
                return
            end
            local wasEmpty = #waiting == 0
            for ____, record in ipairs(records.feed(originalBytes(pieces))) do
                waiting[#waiting + 1] = record
            end
            if #waiting >= MANY_RECORDS then
                deliver()
            elseif wasEmpty and #waiting > 0 then
                vim.defer_fn(deliver, BATCH_MS)
            end
        end,
        on_stderr = function(_, lines)
            stderr = __TS__ArrayFind(
                lines,
                function(____, line) return vim.startswith(line, "fatal: ") or vim.startswith(line, "error: ") end
            ) or lines[1] or ""
        end,
        on_exit = function(_, status) return ____end(status) end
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
