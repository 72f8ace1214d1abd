-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____interrupt = require("reflex.interrupt")
local isInterrupt = ____interrupt.isInterrupt
local ____message = require("reflex.message")
local report = ____message.report
function ____exports.attempt(run)
    local ok, result = pcall(run)
    if ok then
        return result
    end
    local problem = tostring(result)
    if isInterrupt(problem) then
        return nil
    end
    local refusal = string.match(problem, "%f[%w](E%d+:[^\n]*)")
    if refusal == nil then
        error(result, 0)
    end
    report("extra", refusal)
    return nil
end
return ____exports
