-- Generated from src/reflex/input/interrupt.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local tryCall = require("reflex.try").tryCall
--- Keys that arrive behind an unread `<C-c>` raise it again.
local MOST_ATTEMPTS = 10
function ____exports.isInterrupt(problem)
    return (string.match(
        tostring(problem),
        "Keyboard interrupt"
    )) ~= nil
end
--- Returns nil if `run` was interrupted.
function ____exports.unlessInterrupted(run)
    local ok, result = tryCall(run)
    if ok then
        return result
    end
    if not ____exports.isInterrupt(result) then
        error(result, 0)
    end
    return nil
end
--- For clearing up, which must get done. `run` has to be safe to repeat.
function ____exports.despiteInterrupt(run)
    local function attempt()
        run()
        return true
    end
    do
        local attempts = 0
        while attempts < MOST_ATTEMPTS do
            if ____exports.unlessInterrupted(attempt) then
                return
            end
            attempts = attempts + 1
        end
    end
end
return ____exports
