-- Generated from src/reactive/paint/dim.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local forgetIfIdle, state
local ____compat = require("reflex.core.compat")
local uv = ____compat.uv
local unlessInterrupted = require("reflex.core.errors").unlessInterrupted
local isVisual = require("reflex.core.mode").isVisual
local ____faded = require("reactive.color.faded")
local fadeAll = ____faded.fadeAll
local makeFader = ____faded.makeFader
local ____groups = require("reactive.color.groups")
local countGroups = ____groups.countGroups
local globalLink = ____groups.globalLink
local readAllGroups = ____groups.readAllGroups
local ____theme = require("reactive.color.theme")
local themeGroup = ____theme.themeGroup
local themeRevision = ____theme.themeRevision
local getWindowOption = require("reactive.compat").getWindowOption
local ____winhighlight = require("reactive.winhighlight")
local entriesOf = ____winhighlight.entriesOf
local withoutOurs = ____winhighlight.withoutOurs
local isForeign = require("reactive.paint.line-groups").isForeign
local lookOf = require("reactive.paint.window-groups").lookOf
function forgetIfIdle()
    if next(state.ticks) == nil and state.scan ~= nil then
        state.scan.count = 0
    end
end
--- Neovim cannot delete a namespace, so beyond this many, idle ones are used again.
local MOST_NAMESPACES = 8
--- Labels and spinners redraw a window again and again. After a few scans that find nothing, each waits this long.
local REST_MS = 500
local FEW_SCANS = 3
local namespaces = {}
state = {
    scan = nil,
    isScanDue = false,
    idleScans = 0,
    restsUntil = 0,
    claims = {},
    ticks = {}
}
function ____exports.isDimming(id)
    for ____, namespace in ipairs(namespaces) do
        if namespace.id == id then
            return true
        end
    end
    return false
end
local function windowsIn(____bindingPattern0)
    local id
    id = ____bindingPattern0.id
    local windows = {}
    for ____, winid in ipairs(vim.api.nvim_list_wins()) do
        if vim.api.nvim_get_hl_ns({winid = winid}) == id then
            windows[#windows + 1] = winid
        end
    end
    return windows
end
local function fill(____bindingPattern0, ____bindingPattern1)
    local written
    local claims
    local entries
    local id
    id = ____bindingPattern0.id
    entries = ____bindingPattern0.entries
    claims = ____bindingPattern0.claims
    written = ____bindingPattern0.written
    local faded
    local fader
    local groups
    groups = ____bindingPattern1.groups
    fader = ____bindingPattern1.fader
    faded = ____bindingPattern1.faded
    local wanted = {}
    for name, definition in pairs(faded) do
        wanted[name] = definition
    end
    local function remap(name, target)
        local isKept = fader.isKept(name) or fader.isKept(string.lower(target))
        local ____name_1 = name
        local ____isKept_0
        if isKept then
            ____isKept_0 = nil
        else
            ____isKept_0 = fader.fade(
                name,
                themeGroup(target)
            )
        end
        wanted[____name_1] = ____isKept_0 or globalLink(target)
    end
    for name, target in pairs(entriesOf(entries)) do
        if target == "" then
            wanted[name] = fader.fade(name, {}) or ({})
        else
            remap(name, target)
        end
    end
    for ____, claim in ipairs(claims) do
        local ____temp_2 = {
            string.lower(claim.group),
            claim
        }
        local name = ____temp_2[1]
        local definition = ____temp_2[2].definition
        if definition.link ~= nil then
            remap(name, definition.link)
        else
            local ok, problem = pcall(vim.api.nvim_set_hl, id, name, definition)
            if not ok then
                require("reactive.preset.problems").recordRefusal(claim, "winhl", problem)
            else
                for ____, definitions in ipairs({wanted, written}) do
                    definitions[name] = definition
                end
            end
        end
    end
    local links
    for name in pairs(written) do
        do
            local __continue24
            repeat
                if wanted[name] ~= nil then
                    __continue24 = true
                    break
                end
                if links == nil then
                    links = {}
                    for group, ____temp_3 in pairs(groups) do
                        local link
                        link = ____temp_3.link
                        links[string.lower(group)] = link
                    end
                end
                local link = links[name]
                wanted[name] = link == nil and globalLink(name) or ({link = link})
                __continue24 = true
            until true
            if not __continue24 then
                break
            end
        end
    end
    local changed = false
    for name, definition in pairs(wanted) do
        do
            local __continue28
            repeat
                if vim.deep_equal(written[name], definition) then
                    __continue28 = true
                    break
                end
                vim.api.nvim_set_hl(id, name, definition)
                written[name] = definition
                changed = true
                __continue28 = true
            until true
            if not __continue28 then
                break
            end
        end
    end
    return changed
end
local function forget(window)
    state.ticks[window] = nil
    state.claims[window] = nil
end
local function show(window, ____bindingPattern0)
    local id
    id = ____bindingPattern0.id
    state.ticks[window] = false
    vim.api.nvim_win_set_hl_ns(window, id)
end
local function scanGroups(options)
    local earlier, groups, revision = state.scan, readAllGroups(), themeRevision()
    if (earlier and earlier.options) == options and earlier.revision == revision and vim.deep_equal(earlier.groups, groups) then
        earlier.count = countGroups()
        return earlier
    end
    local fader = makeFader(options)
    local scan = {
        options = options,
        revision = revision,
        count = countGroups(),
        groups = groups,
        fader = fader,
        faded = fadeAll(groups, fader)
    }
    state.scan = scan
    for ____, namespace in ipairs(namespaces) do
        if fill(namespace, scan) then
            for ____, window in ipairs(windowsIn(namespace)) do
                show(window, namespace)
            end
        end
    end
    return scan
end
local function namespaceFor(entries, claims, scan)
    local key = entries
    for ____, ____value in ipairs(claims) do
        local group = ____value.group
        local definition = ____value.definition
        key = key .. (" " .. group) .. lookOf(definition)
    end
    for ____, namespace in ipairs(namespaces) do
        if namespace.key == key then
            return namespace
        end
    end
    local namespace
    if #namespaces >= MOST_NAMESPACES then
        for ____, old in ipairs(namespaces) do
            if #windowsIn(old) == 0 then
                namespace = old
            end
        end
    end
    if namespace == nil then
        local id = vim.api.nvim_create_namespace("reflex.reactive.dim." .. tostring(#namespaces + 1))
        namespace = {
            id = id,
            key = key,
            entries = entries,
            claims = claims,
            written = {}
        }
        namespaces[#namespaces + 1] = namespace
    end
    namespace.key, namespace.entries, namespace.claims = key, entries, claims
    fill(namespace, scan)
    return namespace
end
--- `shown` is the namespace that the window has now. Returns whether that changed.
function ____exports.dimWindow(window, shown, claims, options)
    local scan = state.scan
    if (scan and scan.options) ~= options or scan.revision ~= themeRevision() or scan.count ~= countGroups() then
        scan = scanGroups(options)
    end
    local namespace = namespaceFor(
        withoutOurs(getWindowOption(window, "winhighlight")),
        claims,
        scan
    )
    state.claims[window] = claims
    if namespace.id == shown then
        return false
    end
    for other in pairs(state.claims) do
        if not vim.api.nvim_win_is_valid(other) then
            forget(other)
        end
    end
    show(window, namespace)
    return true
end
--- If the window `showsOurs`, its 'winhighlight' must be set again afterwards.
function ____exports.undimWindow(window, showsOurs)
    if not showsOurs and not (state.claims[window] ~= nil) then
        return
    end
    forget(window)
    if showsOurs then
        vim.api.nvim_win_set_hl_ns(window, -1)
    end
    if next(state.ticks) == nil then
        vim.schedule(forgetIfIdle)
    end
end
local function scanAgain()
    state.isScanDue = false
    if next(state.claims) == nil then
        return
    end
    local earlier = state.scan
    local options = earlier.options
    state.idleScans = scanGroups(options) == earlier and state.idleScans + 1 or 0
    if state.idleScans >= FEW_SCANS then
        state.restsUntil = uv.now() + REST_MS
    end
    for winid, claims in pairs(state.claims) do
        local shown = vim.api.nvim_win_is_valid(winid) and vim.api.nvim_get_hl_ns({winid = winid}) or nil
        if shown ~= nil and (____exports.isDimming(shown) or not isForeign(winid, shown)) then
            ____exports.dimWindow(winid, shown, claims, options)
        end
    end
end
vim.api.nvim_set_decoration_provider(
    vim.api.nvim_create_namespace("reflex.reactive.dim"),
    {on_win = function(_, window, buffer)
        local earlier = state.ticks[window]
        if earlier == nil then
            return false
        end
        local tick = vim.api.nvim_buf_get_changedtick(buffer)
        state.ticks[window] = tick
        local showsSelection = buffer == vim.api.nvim_get_current_buf() and isVisual()
        if not state.isScanDue and (earlier == tick and not showsSelection or unlessInterrupted(countGroups) ~= state.scan.count) then
            state.isScanDue = true
            vim.defer_fn(
                function() return unlessInterrupted(scanAgain) end,
                math.max(
                    state.restsUntil - uv.now(),
                    0
                )
            )
        end
        return false
    end}
)
return ____exports
