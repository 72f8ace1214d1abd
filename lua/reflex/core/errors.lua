-- Generated from src/reflex/core/errors.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
--- Keys that arrive behind an unread `<C-c>` raise it again.
local MOST_ATTEMPTS = 10
--- The error as it is caught, with its traceback under `vim.g.reflex_debug`.
function ____exports.withTraceback(problem)
    local isWanted = type(problem) == "string" and vim.g.reflex_debug == true
    return isWanted and (string.match(problem, "stack traceback")) == nil and debug.traceback(problem, 2) or problem
end
--- `pcall`, for an error that will be shown or thrown again.
function ____exports.tryCall(run)
    return xpcall(run, ____exports.withTraceback)
end
--- Runs `cleanUp` after `run`, whether or not that throws.
function ____exports.withCleanUp(run, cleanUp)
    local ok, result = ____exports.tryCall(run)
    cleanUp()
    if not ok then
        error(result, 0)
    end
    return result
end
--- As `withCleanUp`, for any number. The last that was given runs first.
function ____exports.withCleanUps(run)
    local cleanUps = {}
    return ____exports.withCleanUp(
        function() return run(function(cleanUp) return table.insert(cleanUps, 1, cleanUp) end) end,
        function()
            for ____, cleanUp in ipairs(cleanUps) do
                cleanUp()
            end
        end
    )
end
function ____exports.isInterrupt(problem)
    return (string.match(
        tostring(problem),
        "Keyboard interrupt"
    )) ~= nil
end
--- Returns nil if `run` was interrupted.
function ____exports.unlessInterrupted(run)
    local ok, result = ____exports.tryCall(run)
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
