-- Generated from src/reflex/core/message/notify.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
--- Shown on the next tick: a message sent from inside a mapping or a redraw is lost, or aborts the command.
function ____exports.notify(text, level)
    vim.schedule(function() return require("reflex.core.message.display").display(text, level) end)
end
function ____exports.showInfo(module, text)
    ____exports.notify((("(" .. module) .. ") ") .. text, vim.log.levels.INFO)
end
function ____exports.showWarning(module, text)
    ____exports.notify((("(" .. module) .. ") ") .. text, vim.log.levels.WARN)
end
--- For a failure that has no caller to throw to.
function ____exports.showError(module, text)
    ____exports.notify((("(" .. module) .. ") ") .. text, vim.log.levels.ERROR)
end
--- Shows an error that was caught, unless the user only cancelled.
function ____exports.showFailure(module, problem)
    if not require("reflex.core.errors").isInterrupt(problem) then
        ____exports.showError(module, (string.gsub(
            tostring(problem),
            ("^%(" .. module) .. "%) ",
            ""
        )))
    end
end
--- Throws at the caller of a public function, without a position in our code.
function ____exports.throwError(module, text)
    error((("(" .. module) .. ") ") .. text, 0)
end
return ____exports
