-- Generated from src/extra/process/background.ts by `npm run build`. Do not edit.
local ____exports = {}
local uv = require("reflex.core.compat").uv
local attempt = require("extra.attempt").attempt
local SLICE_NS = 8000000
--- The first slice runs now. `work` calls `pause` often, and is dropped at one of those calls once it is stopped.
function ____exports.inBackground(work)
    local deadline = 0
    local isStopped = false
    local function pause()
        if uv.hrtime() > deadline then
            coroutine.yield()
        end
    end
    local thread = coroutine.create(function() return work(pause) end)
    local runSlice
    runSlice = function()
        if isStopped then
            return
        end
        deadline = uv.hrtime() + SLICE_NS
        local ok, problem = coroutine.resume(thread)
        if not ok then
            error(problem, 0)
        end
        if coroutine.status(thread) ~= "dead" then
            vim.defer_fn(
                function() return attempt(runSlice) end,
                0
            )
        end
    end
    runSlice()
    return function()
        isStopped = true
    end
end
return ____exports
