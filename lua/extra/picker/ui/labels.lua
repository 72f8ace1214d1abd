-- Generated from src/extra/picker/ui/labels.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____label = require("reflex.core.color.label")
local LABEL_BLOCK = ____label.LABEL_BLOCK
local updateLabelGroup = ____label.updateLabelGroup
local waitForKey = require("reflex.core.input.wait").waitForKey
local matchCount = require("extra.picker.match.catalogue").matchCount
local choose = require("extra.picker.ui.commands").choose
local ROW_LABELS = require("extra.picker.ui.paint").ROW_LABELS
local ____state = require("extra.picker.ui.state")
local moveTo = ____state.moveTo
local scrollToCurrent = ____state.scrollToCurrent
--- Any other key, or a cancel, only takes the labels away.
function ____exports.readLabel(context, wait)
    local ____context_0 = context
    local state = ____context_0.state
    local windows = ____context_0.windows
    updateLabelGroup(LABEL_BLOCK)
    local key = waitForKey(wait)
    state.showsLabels = false
    local ____temp_3 = key == nil
    if not ____temp_3 then
        local ____opt_1 = wait.isOver
        ____temp_3 = ____opt_1 and ____opt_1()
    end
    if ____temp_3 then
        return nil
    end
    local row, height = #key == 1 and (string.find(ROW_LABELS, key, nil, true) or 0) - 1 or -1, vim.api.nvim_win_get_height(windows.body)
    local rank = scrollToCurrent(state, height) + row
    if row < 0 or row >= height or rank >= matchCount(state.catalogue) then
        return nil
    end
    moveTo(state, rank)
    return choose(context)
end
return ____exports
