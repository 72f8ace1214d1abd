-- Generated from src/extra/git/stream.ts by `npm run build`. Do not edit.
local ____exports = {}
local startJob = require("extra.process.job").startJob
local verifyHead = require("extra.git.commands").verifyHead
local exists = require("extra.git.repository").exists
local function failure(status, stderr)
    return stderr == "" and "git exited with status " .. tostring(status) or "git: " .. (string.gsub(stderr, "^fatal: ", ""))
end
--- Feeds a picker from a git command, which is ended when the picker closes.
function ____exports.streamItems(picker, target, command, read)
    local stop
    local isEmpty = true
    local function add(items)
        if #items == 0 then
            return
        end
        isEmpty = false
        if not picker.addItems(items) then
            stop()
        end
    end
    local function explain(status, stderr)
        local function conclude(headStatus, headStderr)
            if headStatus == 1 then
                picker.fail(("No commits yet in " .. target.cwd) .. (stderr == "" and "" or "; " .. failure(status, stderr)))
            elseif headStatus ~= 0 then
                picker.fail(failure(headStatus, headStderr))
            elseif status ~= 0 then
                picker.fail(failure(status, stderr))
            elseif not exists(target.path) then
                picker.fail("No such file or directory: " .. target.path)
            else
                picker.finish()
            end
        end
        stop = startJob(
            verifyHead(target),
            function() return nil end,
            conclude
        )
    end
    stop = startJob(
        command,
        function(records, isLast) return add(read(records, isLast)) end,
        function(status, stderr)
            if isEmpty then
                explain(status, stderr)
            elseif status == 0 then
                picker.finish()
            else
                picker.fail(failure(status, stderr))
            end
        end
    )
    picker.onClose(function() return stop() end)
end
return ____exports
