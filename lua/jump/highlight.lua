-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____case = require("jump.case")
local needleOf = ____case.needleOf
local ____pattern = require("jump.pattern")
local patternOf = ____pattern.patternOf
local shown
function ____exports.isHighlighting()
    return shown ~= nil
end
function ____exports.clearHighlight()
    if shown then
        pcall(vim.fn.matchdelete, shown.id, shown.window)
    end
    shown = nil
end
function ____exports.highlight(____bindingPattern0, config)
    local till
    local backward
    local target
    target = ____bindingPattern0.target
    backward = ____bindingPattern0.backward
    till = ____bindingPattern0.till
    ____exports.clearHighlight()
    local scope = config.multiline and "" or ("\\%" .. tostring(vim.fn.line("."))) .. "l"
    local reachable = till and not backward and "\\%^\\@!" or ""
    local pattern = (("\\V\\C" .. scope) .. reachable) .. patternOf(needleOf(target, config.case))
    shown = {
        id = vim.fn.matchadd("MiniJump", pattern),
        window = vim.api.nvim_get_current_win()
    }
end
return ____exports
