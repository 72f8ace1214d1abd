-- Generated from src/reactive/paint/dim.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local __TS__ObjectAssign = require("reflex.lualib").__TS__ObjectAssign
local ____exports = {}
local forgetIfIdle, state, dimmed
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
local SENTINEL = ____winhighlight.SENTINEL
local withoutOurs = ____winhighlight.withoutOurs
local ____namespaces = require("reactive.paint.namespaces")
local isForeign = ____namespaces.isForeign
local namespaceOf = ____namespaces.namespaceOf
local setRemaps = require("reactive.paint.options").setRemaps
local lookOf = require("reactive.paint.window-groups").lookOf
function forgetIfIdle()
    if next(dimmed) == nil and state.scan ~= nil then
        state.scan.count = 0
    end
end
--- Labels and spinners redraw a window again and again. After a few scans that find nothing, each waits this long.
local REST_MS = 500
local FEW_SCANS = 3
state = {scan = nil, isScanDue = false, idleScans = 0, restsUntil = 0}
dimmed = {}
--- What the window has in place of global groups, by their names in lower case.
local function ownGroups(window, claims)
    local own = {}
    for name, link in pairs(entriesOf(withoutOurs(getWindowOption(window, "winhighlight")))) do
        own[name] = link == "" and ({}) or ({link = link})
    end
    for ____, ____value in ipairs(claims) do
        local group = ____value.group
        local definition = ____value.definition
        own[string.lower(group)] = definition
    end
    return own
end
--- Neovim lays a window's own Normal over the global NormalNC, but not over one in its namespace.
local function inactiveLook(window, own)
    local isFloat = vim.api.nvim_win_get_config(window).relative ~= ""
    local usual = isFloat and ({link = "NormalFloat"}) or ({})
    local ____isFloat_0
    if isFloat then
        ____isFloat_0 = own.normalfloat
    else
        ____isFloat_0 = nil
    end
    local over = ____isFloat_0 or own.normal or usual
    return __TS__ObjectAssign(
        {},
        themeGroup("NormalNC"),
        over.link == nil and over or themeGroup(over.link)
    )
end
local function writeFaded(window, namespace, claims, ____bindingPattern0)
    local faded
    local fader
    fader = ____bindingPattern0.fader
    faded = ____bindingPattern0.faded
    local write = vim.api.nvim_set_hl
    local own = ownGroups(window, claims)
    for name, definition in pairs(faded) do
        write(namespace, name, definition)
    end
    if not fader.isKept("normal") and not fader.isKept("normalnc") then
        local look = inactiveLook(window, own)
        if (next(look)) ~= nil then
            write(
                namespace,
                "normalnc",
                fader.fade("normalnc", look)
            )
        end
    end
    for name, ____temp_2 in pairs(own) do
        local link
        link = ____temp_2.link
        local isKept = fader.isKept(name) or fader.isKept(string.lower(link or ""))
        local ____isKept_1
        if isKept then
            ____isKept_1 = nil
        else
            ____isKept_1 = fader.fade(
                name,
                link == nil and ({}) or themeGroup(link)
            )
        end
        local look = ____isKept_1
        write(
            namespace,
            name,
            look or (link == nil and ({}) or globalLink(link))
        )
    end
    for ____, claim in ipairs(claims) do
        do
            local __continue12
            repeat
                if claim.definition.link ~= nil then
                    __continue12 = true
                    break
                end
                local ok, problem = pcall(write, namespace, claim.group, claim.definition)
                if not ok then
                    require("reactive.preset.problems").recordRefusal(claim, "winhl", problem)
                end
                __continue12 = true
            until true
            if not __continue12 then
                break
            end
        end
    end
    write(namespace, SENTINEL, {underline = true})
end
local function scanGroups(options)
    local earlier, groups, revision = state.scan, readAllGroups(), themeRevision()
    if (earlier and earlier.options) == options and earlier.revision == revision and vim.deep_equal(earlier.groups, groups) then
        earlier.count = countGroups()
        return earlier
    end
    local fader = makeFader(options)
    state.scan = {
        options = options,
        revision = revision,
        count = countGroups(),
        groups = groups,
        fader = fader,
        faded = fadeAll(groups, fader)
    }
    return state.scan
end
--- Neovim empties the namespace whenever the option is set, and when the window gets another buffer.
local function isFaded(window)
    local namespace = namespaceOf(window)
    return namespace > 0 and vim.api.nvim_get_hl(namespace, {name = SENTINEL}).underline == true
end
--- The window must have no pooled or foreign namespace. Returns whether anything changed.
function ____exports.dimWindow(window, claims, options)
    local scan = state.scan
    if (scan and scan.options) ~= options or scan.revision ~= themeRevision() or scan.count ~= countGroups() then
        scan = scanGroups(options)
    end
    local look = ""
    for ____, ____value in ipairs(claims) do
        local group = ____value.group
        local definition = ____value.definition
        look = look .. (" " .. group) .. lookOf(definition)
    end
    local earlier = dimmed[window]
    if (earlier and earlier.scan) == scan and earlier.look == look and isFaded(window) then
        return false
    end
    for other in pairs(dimmed) do
        if not vim.api.nvim_win_is_valid(other) then
            dimmed[other] = nil
        end
    end
    dimmed[window] = {scan = scan, claims = claims, look = look}
    setRemaps(window, {}, true, true)
    local namespace = namespaceOf(window)
    if namespace > 0 then
        writeFaded(window, namespace, claims, scan)
    end
    return true
end
--- Returns whether it was dimmed. If so, the caller has to set its 'winhighlight' again.
function ____exports.undimWindow(window)
    if not (dimmed[window] ~= nil) then
        return false
    end
    dimmed[window] = nil
    if next(dimmed) == nil then
        vim.schedule(forgetIfIdle)
    end
    return true
end
local function scanAgain()
    state.isScanDue = false
    if next(dimmed) == nil then
        return
    end
    local earlier = state.scan
    local options = earlier.options
    state.idleScans = scanGroups(options) == earlier and state.idleScans + 1 or 0
    if state.idleScans >= FEW_SCANS then
        state.restsUntil = uv.now() + REST_MS
    end
    for winid, ____temp_9 in pairs(dimmed) do
        local claims
        claims = ____temp_9.claims
        if vim.api.nvim_win_is_valid(winid) and not isForeign(
            winid,
            vim.api.nvim_get_hl_ns({winid = winid})
        ) then
            ____exports.dimWindow(winid, claims, options)
        end
    end
end
vim.api.nvim_set_decoration_provider(
    vim.api.nvim_create_namespace("reflex.reactive.dim"),
    {on_win = function(_, window, buffer)
        local known = dimmed[window]
        if known == nil then
            return false
        end
        local earlier = known.tick
        known.tick = vim.api.nvim_buf_get_changedtick(buffer)
        local showsSelection = buffer == vim.api.nvim_get_current_buf() and isVisual()
        if not state.isScanDue and (earlier == known.tick and not showsSelection or unlessInterrupted(countGroups) ~= state.scan.count) then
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
