-- Generated from src/jump/view/ahead.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____label = require("reflex.color.label")
local isSameGroup = ____label.isSameGroup
local updateLabelGroup = ____label.updateLabelGroup
local isOperatorPending = require("reflex.mode").isOperatorPending
local cursorPosition = require("reflex.text.cursor").cursorPosition
local setWindowMark = require("reflex.window-marks").setWindowMark
local onwardMotion = require("jump.motion.motion").onwardMotion
local forEachTarget = require("jump.search.find").forEachTarget
local ____state = require("jump.state")
local latestSearch = ____state.latestSearch
local state = ____state.state
--- A line of a minified file can hold any number.
local MOST_MARKS = 1000
local PRIORITY = 5000
function ____exports.markTargets(config)
    local search = latestSearch(state)
    if not search or isOperatorPending() then
        return
    end
    if not state.highlight then
        updateLabelGroup(
            "ReflexTarget",
            isSameGroup("MiniJump", "SpellRare") and "" or "MiniJump"
        )
    end
    local window = vim.api.nvim_get_current_win()
    local ____state_0, ____highlight_1 = state, "highlight"
    if ____state_0[____highlight_1] == nil then
        ____state_0[____highlight_1] = {window = window}
    end
    local ____state_highlight_3, ____marks_4 = state.highlight, "marks"
    if ____state_highlight_3[____marks_4] == nil then
        ____state_highlight_3[____marks_4] = {}
    end
    local marks = state.highlight.marks
    local wanted = {}
    local count = 0
    local edge = vim.fn.line(search.backward and "w0" or "w$")
    forEachTarget(
        onwardMotion(search, 1),
        config,
        cursorPosition(),
        edge,
        function(____bindingPattern0, _, after)
            local col
            local line
            line = ____bindingPattern0.line
            col = ____bindingPattern0.col
            local name = (((tostring(line) .. " ") .. tostring(col)) .. " ") .. tostring(after)
            local mark = {end_col = after - 1, hl_group = "JumpTarget", priority = PRIORITY}
            if not (marks[name] ~= nil) then
                marks[name] = setWindowMark(window, line - 1, col - 1, mark)
            end
            wanted[name] = true
            count = count + 1
            return count >= MOST_MARKS
        end
    )
    for name, remove in pairs(marks) do
        do
            local __continue7
            repeat
                if wanted[name] ~= nil then
                    __continue7 = true
                    break
                end
                remove()
                marks[name] = nil
                __continue7 = true
            until true
            if not __continue7 then
                break
            end
        end
    end
end
return ____exports
