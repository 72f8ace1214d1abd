-- Generated from src/ by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____message = require("reflex.message")
local report = ____message.report
function ____exports.isInterrupt(problem)
    return __TS__StringIncludes(
        tostring(problem),
        "Keyboard interrupt"
    )
end
function ____exports.attempt(run)
    local ok, result = pcall(run)
    if ok then
        return result
    end
    local problem = tostring(result)
    if ____exports.isInterrupt(problem) then
        return nil
    end
    local refusal = string.match(problem, "Vim[%a()]*:(E%d+:[^\n]*)")
    if refusal == nil then
        error(result, 0)
    end
    report("extra", refusal)
    return nil
end
return ____exports
