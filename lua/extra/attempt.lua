-- Generated from src/extra/attempt.ts by `npm run build`. Do not edit.
local ____exports = {}
local isInterrupt = require("reflex.input.interrupt").isInterrupt
local showError = require("reflex.notify").showError
local tryCall = require("reflex.try").tryCall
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
