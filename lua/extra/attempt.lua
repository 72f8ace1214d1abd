-- Generated from src/extra/attempt.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____errors = require("reflex.core.errors")
local isInterrupt = ____errors.isInterrupt
local tryCall = ____errors.tryCall
local showError = require("reflex.core.message.notify").showError
--- Runs part of a picker. An error of Neovim's, such as E37, becomes one message, and `<C-c>` a cancel.
function ____exports.attempt(run)
    local ok, result = tryCall(run)
    if ok then
        return result
    end
    local problem = tostring(result)
    if isInterrupt(problem) then
        return nil
    end
    local vimError = string.match(problem, "%f[%w](E%d+:[^\n]*)")
    if vimError == nil then
        error(result, 0)
    end
    showError("extra", vimError)
    return nil
end
return ____exports
