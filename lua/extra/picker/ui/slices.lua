-- Generated from src/extra/picker/ui/slices.ts by `npm run build`. Do not edit.
local ____exports = {}
local uv = require("reflex.core.compat").uv
local waitUntil = require("reflex.core.input.wait").waitUntil
--- How long work may keep a key waiting.
local SLICE_MS = 10
--- Returns a function that says whether the slice has time left.
function ____exports.startSlice()
    local deadline = uv.hrtime() + SLICE_MS * 1000000
    return function() return uv.hrtime() < deadline end
end
--- Lets callbacks run, and `<C-c>` be heard.
function ____exports.pause()
    if not waitUntil(
        function() return false end,
        1
    ) then
        error("Keyboard interrupt", 0)
    end
end
--- Calls `work` with the numbers from 0 to below `limit`, in steps of `step`, and pauses between slices.
function ____exports.inSlices(limit, step, work)
    local hasTime = ____exports.startSlice()
    for from = 0, limit - 1, step do
        do
            local __continue8
            repeat
                work(from)
                if hasTime() then
                    __continue8 = true
                    break
                end
                ____exports.pause()
                hasTime = ____exports.startSlice()
                __continue8 = true
            until true
            if not __continue8 then
                break
            end
        end
    end
end
--- Runs `work` from a timer. A chain of `vim.schedule` would leave no room for input and processes.
function ____exports.newTicker(work)
    local timer = uv.new_timer()
    local isDue = false
    local function run()
        isDue = false
        if not timer:is_closing() then
            work()
        end
    end
    return {
        request = function(delayMs)
            if delayMs == nil then
                delayMs = 0
            end
            if isDue or timer:is_closing() then
                return
            end
            isDue = delayMs == 0
            timer:start(
                delayMs,
                0,
                function() return vim.schedule(run) end
            )
        end,
        close = function() return timer:close() end
    }
end
return ____exports
