-- Generated from src/reactive/runtime/update.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____theme = require("reactive.color.theme")
local definitionOf = ____theme.definitionOf
local forgetTheme = ____theme.forgetTheme
local isThemeStale = ____theme.isThemeStale
local noteTheme = ____theme.noteTheme
local ____painter = require("reactive.paint.painter")
local paint = ____painter.paint
local unpaint = ____painter.unpaint
local ____registry = require("reactive.preset.registry")
local enabledPresets = ____registry.enabledPresets
local invalidate = ____registry.invalidate
local ____builder = require("reactive.snapshot.builder")
local buildFrame = ____builder.buildFrame
local ____situation = require("reactive.snapshot.situation")
local currentSituation = ____situation.currentSituation
local readWindows = ____situation.readWindows
local BLANK = {mode = "", states = {}, winhl = {}, hl = {}}
local shown = {snapshot = BLANK}
function ____exports.currentSnapshot()
    return vim.deepcopy(shown.snapshot)
end
function ____exports.themeChanged()
    forgetTheme()
    invalidate()
end
local function replaceSnapshot(next)
    local changed = not vim.deep_equal(shown.snapshot, next)
    shown.snapshot = next
    return changed
end
function ____exports.update(mode, reach)
    if isThemeStale() then
        noteTheme()
        ____exports.themeChanged()
    end
    local windows = readWindows(reach == "everywhere" and vim.api.nvim_list_wins() or vim.api.nvim_tabpage_list_wins(0))
    local frame = buildFrame(
        enabledPresets(),
        currentSituation(mode),
        windows,
        definitionOf
    )
    local before, after = shown.snapshot, frame.snapshot
    local screenChanged = paint(frame, reach ~= "colors") or not vim.deep_equal(before.hl, after.hl) or not vim.deep_equal(before.winhl, after.winhl)
    return {
        screenChanged = screenChanged,
        snapshotChanged = replaceSnapshot(after)
    }
end
--- Gives back everything, and returns whether that changed the snapshot.
function ____exports.clear()
    unpaint()
    return replaceSnapshot(BLANK)
end
return ____exports
