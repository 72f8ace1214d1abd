-- Generated from src/extra/git/stream.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____job = require("extra.sources.support.job")
local startJob = ____job.startJob
local ____commands = require("extra.git.commands")
local verifyHead = ____commands.verifyHead
local ____repository = require("extra.git.repository")
local exists = ____repository.exists
local function failure(status, complaint)
    return complaint == "" and "git exited with status " .. tostring(status) or "git: " .. (string.gsub(complaint, "^fatal: ", ""))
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
        picker.addItems(items)
    end
    local function explain(status, complaint)
        local function conclude(headStatus, headComplaint)
            if headStatus == 1 then
                picker.fail(("No commits yet in " .. target.root) .. (complaint == "" and "" or "; " .. failure(status, complaint)))
            elseif headStatus ~= 0 then
                picker.fail(failure(headStatus, headComplaint))
            elseif status ~= 0 then
                picker.fail(failure(status, complaint))
            elseif not exists(target.path) then
                picker.fail("No such file or directory: " .. target.path)
            else
                picker.finish()
            end
        end
        stop = startJob(
            verifyHead(target.root),
            function() return nil end,
            conclude
        )
    end
    stop = startJob(
        command,
        function(records, isLast) return add(read(records, isLast)) end,
        function(status, complaint)
            if isEmpty then
                explain(status, complaint)
            elseif status == 0 then
                picker.finish()
            else
                picker.fail(failure(status, complaint))
            end
        end
    )
    picker.onClose(function() return stop() end)
end
return ____exports
