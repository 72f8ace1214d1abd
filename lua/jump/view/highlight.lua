-- Generated from src/jump/view/highlight.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____interrupt = require("reflex.input.interrupt")
local despiteInterrupt = ____interrupt.despiteInterrupt
local ____case = require("jump.search.case")
local needleOf = ____case.needleOf
local ____pattern = require("jump.search.pattern")
local patternOf = ____pattern.patternOf
local ____state = require("jump.state")
local state = ____state.state
--- By group, because the id of a match is lost if `<C-c>` comes while it is added.
function ____exports.removeMatches(window, groups)
    despiteInterrupt(function()
        if not vim.api.nvim_win_is_valid(window) then
            return
        end
        for ____, ____value in ipairs(vim.fn.getmatches(window)) do
            local id = ____value.id
            local group = ____value.group
            if __TS__ArrayIncludes(groups, group) then
                vim.fn.matchdelete(id, window)
            end
        end
    end)
end
function ____exports.clearHighlight()
    if state.highlightedIn ~= nil then
        ____exports.removeMatches(state.highlightedIn, {"MiniJump"})
    end
    state.highlightedIn = nil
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
    state.highlightedIn = vim.api.nvim_get_current_win()
    vim.fn.matchadd("MiniJump", pattern)
end
return ____exports
