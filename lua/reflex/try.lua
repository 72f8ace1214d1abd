-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local function withTraceback(problem)
    local isWanted = type(problem) == "string" and vim.g.reflex_debug == true
    return isWanted and (string.match(problem, "stack traceback")) == nil and debug.traceback(problem, 2) or problem
end
function ____exports.tryCall(run)
    return xpcall(run, withTraceback)
end
function ____exports.withCleanUp(run, cleanUp)
    local ok, result = ____exports.tryCall(run)
    cleanUp()
    if not ok then
        error(result, 0)
    end
    return result
end
return ____exports
