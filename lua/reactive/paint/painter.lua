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
local used = {globals = false, lineGroups = false, dim = false}
--- The current window, if all that it was last given went to its namespace.
local last = {}
local function paintGlobals(____bindingPattern0, cause, canPaintLines)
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
    local changed = require("reactive.paint.globals").paintGlobals(claims, canPaintLines and cause ~= "setup", cause == "mode" or cause == "known mode")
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
local function paintWindow(____bindingPattern0, frame, canPaintLines)
    local dim
    local mayChange
    local all
    local isCurrent
    local id
    id = ____bindingPattern0.window.id
    isCurrent = ____bindingPattern0.window.isCurrent
    all = ____bindingPattern0.claims
    mayChange = ____bindingPattern0.mayChange
    dim = ____bindingPattern0.dim
    local namespace = has.windowNamespaces and vim.api.nvim_get_hl_ns({winid = id}) or 0
    local wasDimmed = used.dim and require("reactive.paint.dim").isDimming(namespace)
    if namespace > 0 and not wasDimmed and require("reactive.paint.line-groups").isForeign(id, namespace) then
        return false
    end
    local claims = isCurrent and all or withoutYielding(id, all)
    if dim ~= nil and has.dimming and canPaintLines then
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
    local canPaintLines = has.windowNamespaces and vim.api.nvim_get_hl_ns({}) <= 0
    local changed = paintGlobals(frame, cause, canPaintLines)
    for ____, each in ipairs(frame.windows) do
        do
            local __continue27
            repeat
                if not vim.api.nvim_win_is_valid(each.window.id) then
                    __continue27 = true
                    break
                end
                if paintWindow(each, frame, canPaintLines) then
                    changed = true
                end
                if cause == "setup" or cause == "other" then
                    setCursorLine(each.window.id, each.wantsCursorLine)
                end
                __continue27 = true
            until true
            if not __continue27 then
                break
            end
        end
    end
    return changed
end
return ____exports
