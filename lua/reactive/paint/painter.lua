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
local used = {
    globals = false,
    lineGroups = false,
    dim = false,
    pool = false,
    namespace = false
}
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
local function theirEntries(window)
    return withoutOurs(getWindowOption(window, "winhighlight"))
end
--- A window that has its own look for a group, as a sidebar has for its selected row, keeps it against a builtin.
local function withoutYielding(window, claims)
    local theirs = #claims == 0 and "" or theirEntries(window)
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
--- Looks once whether setting 'winhighlight' has given the window a namespace, which Neovim does not promise.
local function lacksNamespace(winid)
    if used.namespace then
        return false
    end
    used.namespace, has.winhighlightNamespace = true, vim.api.nvim_get_hl_ns({winid = winid}) > 0
    return not has.winhighlightNamespace
end
local function paintWindow(windowFrame, frame, hasNamespaces)
    local ____windowFrame_0 = windowFrame
    local window = ____windowFrame_0.window
    local all = ____windowFrame_0.claims
    local mayChange = ____windowFrame_0.mayChange
    local ____window_1 = window
    local id = ____window_1.id
    local isCurrent = ____window_1.isCurrent
    local shown = has.windowNamespaces and vim.api.nvim_get_hl_ns({winid = id}) or 0
    if shown > 0 and require("reactive.paint.namespaces").isForeign(id, shown) then
        return false
    end
    local wasPooled = shown > 0 and require("reactive.paint.namespaces").isPooled(shown)
    local claims = isCurrent and all or withoutYielding(id, all)
    local mayWrite = hasNamespaces and has.winhighlightNamespace
    if windowFrame.dim ~= nil and mayWrite then
        used.dim = true
        if wasPooled then
            require("reactive.paint.namespaces").removePooled(id)
        end
        local changed = require("reactive.paint.dim").dimWindow(id, claims, windowFrame.dim)
        local ____lacksNamespace_result_2
        if lacksNamespace(id) then
            ____lacksNamespace_result_2 = paintWindow(windowFrame, frame, hasNamespaces)
        else
            ____lacksNamespace_result_2 = changed
        end
        return ____lacksNamespace_result_2
    end
    local wasDimmed = used.dim and require("reactive.paint.dim").undimWindow(id)
    local canPaintLines = mayWrite and has.privateRedraw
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
    local isPooled = needsNamespace and has.removableNamespaces and #remaps == 0 and theirEntries(id) == ""
    local needsOption = needsNamespace and not isPooled
    if wasPooled and not isPooled then
        require("reactive.paint.namespaces").removePooled(id)
    end
    local remapped = setRemaps(id, remaps, needsOption, wasDimmed or not isPooled and wasPooled or needsOption and shown <= 0)
    if isPooled and not wasPooled then
        require("reactive.paint.namespaces").givePooled(id)
    end
    if needsOption and lacksNamespace(id) then
        return paintWindow(windowFrame, frame, hasNamespaces)
    end
    if isCurrent and needsNamespace and #remaps == 0 then
        last.linesOnly = id
    end
    if not used.pool then
        used.pool = isPooled
    end
    if not used.lineGroups then
        used.lineGroups = #lines > 0
    end
    return used.lineGroups and require("reactive.paint.line-groups").paintLines(id, lines) or remapped or isPooled ~= wasPooled
end
--- Whether a paint is due, for a 'winhighlight' that was set without an event.
function ____exports.hidesWinhighlight()
    return used.pool and require("reactive.paint.namespaces").hidesWinhighlight()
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
    if has.privateRedraw then
        require("reactive.paint.redraw").noteRowsDrawn(frame.snapshot.mode ~= "n")
    end
    if cause == "known mode" and used.lineGroups and hasOnlyLines(current) then
        local hasNewGlobals = paintGlobals(frame, cause, true)
        return require("reactive.paint.line-groups").repaintKnown(current.window.id, current.claims) or hasNewGlobals
    end
    last.linesOnly = nil
    local hasNamespaces = canUseNamespaces()
    local changed = paintGlobals(frame, cause, hasNamespaces and has.privateRedraw)
    for ____, each in ipairs(frame.windows) do
        do
            local __continue35
            repeat
                if not vim.api.nvim_win_is_valid(each.window.id) then
                    __continue35 = true
                    break
                end
                if paintWindow(each, frame, hasNamespaces) then
                    changed = true
                end
                if cause == "setup" or cause == "other" then
                    setCursorLine(each.window.id, each.wantsCursorLine)
                end
                __continue35 = true
            until true
            if not __continue35 then
                break
            end
        end
    end
    return changed
end
return ____exports
