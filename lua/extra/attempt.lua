-- Generated from src/extra/attempt.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____try = require("reflex.try")
local tryCall = ____try.tryCall
local ____interrupt = require("reflex.input.interrupt")
local isInterrupt = ____interrupt.isInterrupt
local ____notify = require("reflex.notify")
local showError = ____notify.showError
--- Runs part of a picker. A refusal of Neovim's, such as E37, becomes one message, and `<C-c>` a cancel.
function ____exports.attempt(run)
    local ok, result = tryCall(run)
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
    showError("extra", refusal)
    return nil
end
return ____exports
