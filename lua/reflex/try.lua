-- Generated from src/reflex/try.ts by `npm run build`. Do not edit.
local ____exports = {}
--- The error as it is caught, with its traceback under `vim.g.reflex_debug`.
local function withTraceback(problem)
    local isWanted = type(problem) == "string" and vim.g.reflex_debug == true
    return isWanted and (string.match(problem, "stack traceback")) == nil and debug.traceback(problem, 2) or problem
end
--- `pcall`, for an error that will be shown or thrown again.
function ____exports.tryCall(run)
    return xpcall(run, withTraceback)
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
return ____exports
