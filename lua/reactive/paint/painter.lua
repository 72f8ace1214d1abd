-- Generated from src/reactive/paint/painter.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____compat = require("reflex.core.compat")
local has = ____compat.has
local getWindowOption = require("reactive.compat").getWindowOption
local ____winhighlight = require("reactive.winhighlight")
local entriesOf = ____winhighlight.entriesOf
local withoutOurs = ____winhighlight.withoutOurs
local ____options = require("reactive.paint.options")
local setCursorGroup = ____options.setCursorGroup
local setCursorLine = ____options.setCursorLine
local setRemaps = ____options.setRemaps
local used = {globals = false, lineGroups = false, dim = false, namespace = false}
--- The current window, if all that it was last given went to its namespace.
local last = {}
--- A window's namespace would hide a global one, so it must not have one for longer than a preset asks.
local function canUseNamespaces()
    return has.windowNamespaces and vim.api.nvim_get_hl_ns({}) <= 0
end
local function paintGlobals(____bindingPattern0, cause, mayWait)
    local wantsCursor
    local claims
    claims = ____bindingPattern0.globals
    wantsCursor = ____bindingPattern0.wantsCursor
    if not used.globals then
        used.globals = #claims > 0
    end
    if not used.globals then
        return false
    end
    local changed = require("reactive.paint.globals").paintGlobals(claims, mayWait and cause ~= "setup", cause == "mode" or cause == "known mode")
    local hasCursor = false
    for ____, ____value in ipairs(claims) do
        local group = ____value.group
        if not hasCursor then
            hasCursor = string.lower(group) == "reactivecursor"
        end
    end
    setCursorGroup(wantsCursor and hasCursor)
    return changed
end
--- A window that has its own look for a group, as a sidebar has for its selected row, keeps it against a builtin.
local function withoutYielding(window, claims)
    local theirs = #claims == 0 and "" or withoutOurs(getWindowOption(window, "winhighlight"))
    if theirs == "" then
        return claims
    end
    local entries, kept = entriesOf(theirs), {}
    for ____, claim in ipairs(claims) do
        local name = string.lower(claim.group)
        local isTheirs = entries[name] ~= nil or entries.cursorline ~= nil and string.sub(name, 1, 10) == "cursorline"
        if not isTheirs or not claim.winner.preset.rules.yields then
            kept[#kept + 1] = claim
        end
    end
    return kept
end
local function paintWindow(windowFrame, frame, hasNamespaces)
    local ____windowFrame_0 = windowFrame
    local window = ____windowFrame_0.window
    local all = ____windowFrame_0.claims
    local mayChange = ____windowFrame_0.mayChange
    local dim = ____windowFrame_0.dim
    local ____window_1 = window
    local id = ____window_1.id
    local isCurrent = ____window_1.isCurrent
    local canPaintLines = hasNamespaces and has.privateRedraw and has.winhighlightNamespace
    local namespace = has.windowNamespaces and vim.api.nvim_get_hl_ns({winid = id}) or 0
    local wasDimmed = used.dim and require("reactive.paint.dim").isDimming(namespace)
    if namespace > 0 and not wasDimmed and require("reactive.paint.line-groups").isForeign(id, namespace) then
        return false
    end
    local claims = isCurrent and all or withoutYielding(id, all)
    if dim ~= nil and has.dimming and hasNamespaces then
        used.dim = true
        return require("reactive.paint.dim").dimWindow(id, namespace, claims, dim)
    end
    if used.dim then
        require("reactive.paint.dim").undimWindow(id, wasDimmed)
    end
    if wasDimmed then
        namespace = -1
    end
    local remaps = {}
    local lines = {}
    for ____, claim in ipairs(claims) do
        if canPaintLines and require("reactive.color.groups").isLineGroup(claim.group) then
            lines[#lines + 1] = claim
        else
            remaps[#remaps + 1] = require("reactive.paint.window-groups").remapFor(claim, frame)
        end
    end
    local needsNamespace = canPaintLines and (mayChange or #lines > 0)
    local remapped = setRemaps(id, remaps, needsNamespace, wasDimmed or needsNamespace and namespace <= 0)
    if needsNamespace and not used.namespace then
        used.namespace, has.winhighlightNamespace = true, vim.api.nvim_get_hl_ns({winid = id}) > 0
        if not has.winhighlightNamespace then
            return paintWindow(windowFrame, frame, hasNamespaces)
        end
    end
    if isCurrent and needsNamespace and #remaps == 0 then
        last.linesOnly = id
    end
    if not used.lineGroups then
        used.lineGroups = #lines > 0
    end
    return used.lineGroups and require("reactive.paint.line-groups").paintLines(id, lines) or remapped
end
local function hasOnlyLines(____bindingPattern0)
    local claims
    local window
    window = ____bindingPattern0.window
    claims = ____bindingPattern0.claims
    for ____, ____value in ipairs(claims) do
        local group = ____value.group
        if not require("reactive.color.groups").isLineGroup(group) then
            return false
        end
    end
    return window.id == last.linesOnly
end
--- Returns whether any highlight changed.
function ____exports.paint(frame, cause)
    local current = frame.windows[1]
    if cause == "known mode" and used.lineGroups and hasOnlyLines(current) then
        local hasNewGlobals = paintGlobals(frame, cause, true)
        return require("reactive.paint.line-groups").repaintKnown(current.window.id, current.claims) or hasNewGlobals
    end
    last.linesOnly = nil
    local hasNamespaces = canUseNamespaces()
    local changed = paintGlobals(frame, cause, hasNamespaces and has.privateRedraw)
    for ____, each in ipairs(frame.windows) do
        do
            local __continue30
            repeat
                if not vim.api.nvim_win_is_valid(each.window.id) then
                    __continue30 = true
                    break
                end
                if paintWindow(each, frame, hasNamespaces) then
                    changed = true
                end
                if cause == "setup" or cause == "other" then
                    setCursorLine(each.window.id, each.wantsCursorLine)
                end
                __continue30 = true
            until true
            if not __continue30 then
                break
            end
        end
    end
    return changed
end
return ____exports
