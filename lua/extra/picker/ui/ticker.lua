-- Generated from src/extra/picker/ui/ticker.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____compat = require("reflex.compat")
local uv = ____compat.uv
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
