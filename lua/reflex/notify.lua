-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
function ____exports.notify(text, level)
    vim.schedule(function() return require("reflex.message.display").display(text, level) end)
end
function ____exports.showInfo(module, text)
    ____exports.notify((("(" .. module) .. ") ") .. text, vim.log.levels.INFO)
end
function ____exports.showWarning(module, text)
    ____exports.notify((("(" .. module) .. ") ") .. text, vim.log.levels.WARN)
end
function ____exports.showError(module, text)
    ____exports.notify((("(" .. module) .. ") ") .. text, vim.log.levels.ERROR)
end
function ____exports.showFailure(module, problem)
    local ____require_result_0 = require("reflex.input.interrupt")
    local isInterrupt = ____require_result_0.isInterrupt
    if not isInterrupt(problem) then
        ____exports.showError(module, (string.gsub(
            tostring(problem),
            ("^%(" .. module) .. "%) ",
            ""
        )))
    end
end
function ____exports.throwError(module, text)
    error((("(" .. module) .. ") ") .. text, 0)
end
return ____exports
