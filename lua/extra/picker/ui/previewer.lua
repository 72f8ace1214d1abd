-- Generated from src/extra/picker/ui/previewer.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____state = require("extra.picker.ui.state")
local currentIndex = ____state.currentIndex
local currentItem = ____state.currentItem
local renew = require("extra.picker.ui.windows").renew
--- A preview is kept while it shows the same item, since it may be costly, and scrolled.
function ____exports.newPreviewer(state, windows)
    local shown = {}
    local function pane()
        return state.view == "preview" and "body" or "side"
    end
    local function isStale()
        local window = windows[pane()]
        if window == nil then
            return false
        end
        return window ~= shown.window or state.catalogue ~= shown.catalogue or currentIndex(state) ~= shown.index
    end
    local function update()
        if not isStale() then
            return
        end
        local item = currentItem(state)
        if windows[pane()] == shown.window and (state.source.preview or item == nil) then
            renew(
                windows,
                pane()
            )
        end
        local window = windows[pane()]
        shown = {
            window = window,
            catalogue = state.catalogue,
            index = currentIndex(state)
        }
        if item ~= nil then
            require("extra.picker.preview.preview").previewItem(
                state.source,
                vim.api.nvim_win_get_buf(window),
                item
            )
        end
    end
    return {isStale = isStale, update = update}
end
return ____exports
