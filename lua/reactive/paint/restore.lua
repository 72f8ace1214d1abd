-- Generated from src/reactive/paint/restore.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____compat = require("reflex.core.compat")
local has = ____compat.has
local ____compat = require("reactive.compat")
local getWindowOption = ____compat.getWindowOption
local setWindowOption = ____compat.setWindowOption
local withoutOurs = require("reactive.winhighlight").withoutOurs
local restoreGroups = require("reactive.paint.globals").restoreGroups
local ____line_2Dgroups = require("reactive.paint.line-groups")
local forgetLines = ____line_2Dgroups.forgetLines
local isForeign = ____line_2Dgroups.isForeign
local ____options = require("reactive.paint.options")
local setCursorGroup = ____options.setCursorGroup
local setCursorLine = ____options.setCursorLine
local setRemaps = ____options.setRemaps
local clearGroups = require("reactive.paint.window-groups").clearGroups
local function restoreWindow(window)
    local namespace = has.windowNamespaces and vim.api.nvim_get_hl_ns({winid = window}) or 0
    local wasDimmed = namespace > 0 and require("reactive.paint.dim").isDimming(namespace)
    if has.dimming then
        require("reactive.paint.dim").undimWindow(window, wasDimmed)
    end
    local mustKeep = namespace > 0 and not wasDimmed and isForeign(window, namespace)
    setRemaps(
        window,
        {},
        false,
        forgetLines(window) or wasDimmed
    )
    if mustKeep and vim.api.nvim_get_hl_ns({winid = window}) ~= namespace then
        vim.api.nvim_win_set_hl_ns(window, namespace)
    end
    setCursorLine(window, false)
    local inherited = getWindowOption(window, "winhighlight", "global")
    if withoutOurs(inherited) ~= inherited then
        setWindowOption(
            window,
            "winhighlight",
            withoutOurs(inherited),
            "global"
        )
    end
end
function ____exports.restoreOptions()
    setCursorGroup(false)
    for ____, window in ipairs(vim.api.nvim_list_wins()) do
        restoreWindow(window)
    end
end
function ____exports.restoreAll()
    restoreGroups()
    ____exports.restoreOptions()
    clearGroups()
end
return ____exports
