-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local function notify(module, text, level)
    vim.schedule(function() return vim.notify((("(" .. module) .. ") ") .. text, level) end)
end
function ____exports.inform(module, text)
    notify(module, text, vim.log.levels.INFO)
end
function ____exports.warn(module, text)
    notify(module, text, vim.log.levels.WARN)
end
function ____exports.report(module, text)
    notify(module, text, vim.log.levels.ERROR)
end
function ____exports.reportFailure(module, problem)
    local ____require_result_0 = require("reflex.interrupt")
    local isInterrupt = ____require_result_0.isInterrupt
    if not isInterrupt(problem) then
        ____exports.report(module, (string.gsub(
            tostring(problem),
            ("^%(" .. module) .. "%) ",
            ""
        )))
    end
end
function ____exports.refuse(module, text)
    error((("(" .. module) .. ") ") .. text, 0)
end
return ____exports
