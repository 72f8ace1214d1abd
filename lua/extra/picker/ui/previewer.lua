-- Generated from src/extra/picker/ui/previewer.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____state = require("extra.picker.ui.state")
local currentIndex = ____state.currentIndex
local currentItem = ____state.currentItem
local splitQuery = ____state.splitQuery
local ____windows = require("extra.picker.ui.windows")
local numberLines = ____windows.numberLines
local renew = ____windows.renew
local wrapIfScrolled = ____windows.wrapIfScrolled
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
        if select(
            2,
            splitQuery(state)
        ).lnum ~= shown.lnum then
            return true
        end
        return window ~= shown.window or state.catalogue ~= shown.catalogue or currentIndex(state) ~= shown.index
    end
    local function update()
        if not isStale() then
            return
        end
        local item = currentItem(state)
        local isSpoilt = state.source.preview ~= nil or item == nil or vim.wo[windows[pane()]].wrap
        if windows[pane()] == shown.window and isSpoilt then
            renew(
                windows,
                pane()
            )
        end
        local window = windows[pane()]
        local buffer, at = vim.api.nvim_win_get_buf(window), select(
            2,
            splitQuery(state)
        )
        shown = {
            window = window,
            catalogue = state.catalogue,
            index = currentIndex(state),
            lnum = at.lnum
        }
        if item == nil then
            return
        end
        require("extra.picker.preview.preview").previewItem(state.source, buffer, item, at)
        local first = require("extra.picker.preview.preview").firstLineIn(buffer)
        if not vim.api.nvim_win_is_valid(window) then
            return
        end
        numberLines(window, first)
        if first ~= nil then
            wrapIfScrolled(window)
        end
    end
    return {isStale = isStale, update = update}
end
return ____exports
