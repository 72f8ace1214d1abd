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
local ____namespaces = require("reactive.paint.namespaces")
local isForeign = ____namespaces.isForeign
local isPooled = ____namespaces.isPooled
local removePooled = ____namespaces.removePooled
local ____options = require("reactive.paint.options")
local setCursorGroup = ____options.setCursorGroup
local setCursorLine = ____options.setCursorLine
local setRemaps = ____options.setRemaps
local clearGroups = require("reactive.paint.window-groups").clearGroups
local function restoreWindow(window)
    local namespace = has.windowNamespaces and vim.api.nvim_get_hl_ns({winid = window}) or 0
    local mustKeep = isForeign(window, namespace)
    if has.windowNamespaces then
        require("reactive.paint.dim").undimWindow(window)
    end
    if isPooled(namespace) then
        removePooled(window)
    end
    setRemaps(window, {}, false, namespace > 0 and not mustKeep)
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
