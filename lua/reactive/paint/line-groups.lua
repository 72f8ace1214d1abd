-- Generated from src/reactive/paint/line-groups.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local entriesIn, neutralDefinition, repaintFor, write, MAX_LINKS
local requestRedraw = require("reflex.core.decorations").requestRedraw
local ____groups = require("reactive.color.groups")
local globalLink = ____groups.globalLink
local isLineGroup = ____groups.isLineGroup
local ____links = require("reactive.color.links")
local followersOf = ____links.followersOf
local showsAny = ____links.showsAny
local updateLinks = ____links.updateLinks
local ____theme = require("reactive.color.theme")
local ownGroup = ____theme.ownGroup
local themeRevision = ____theme.themeRevision
local getWindowOption = require("reactive.compat").getWindowOption
local ____winhighlight = require("reactive.winhighlight")
local entriesOf = ____winhighlight.entriesOf
local SENTINEL = ____winhighlight.SENTINEL
local repaintLines = require("reactive.paint.redraw").repaintLines
function entriesIn(window)
    return entriesOf(getWindowOption(window, "winhighlight"))
end
function neutralDefinition(window, name)
    local entries = entriesIn(window)
    local theirs = entries[name]
    if theirs ~= nil then
        return theirs == "" and ({}) or globalLink(theirs)
    end
    local ____ownGroup_result_7 = ownGroup(name)
    local link = ____ownGroup_result_7.link
    do
        local links = 0
        while link ~= nil and links < MAX_LINKS do
            if isLineGroup(link) or entries[string.lower(link)] ~= nil then
                return {link = link}
            end
            link = ownGroup(link).link
            links = links + 1
        end
    end
    return globalLink(name)
end
function repaintFor(window, written, name)
    local ____followersOf_result_8 = followersOf(name)
    local parts = ____followersOf_result_8.parts
    local others = ____followersOf_result_8.others
    local hasSelection = ____followersOf_result_8.hasSelection
    for ____, group in ipairs(others) do
        if not (written.pinned[group] ~= nil) and not (entriesIn(window)[group] ~= nil) then
            vim.api.nvim_set_hl(
                written.namespace,
                group,
                globalLink(group)
            )
        end
        written.pinned[group] = true
    end
    if showsAny(window, parts) then
        requestRedraw(window, "all")
    else
        repaintLines(window, hasSelection and "selection" or "cursor")
    end
end
function write(window, written, claims)
    local ____written_16 = written
    local namespace = ____written_16.namespace
    local definitions = ____written_16.definitions
    local neutral = ____written_16.neutral
    local neutralDefinitions = ____written_16.neutralDefinitions
    local claimed, changed = {}, {}
    for ____, claim in ipairs(claims) do
        do
            local __continue33
            repeat
                local name = string.lower(claim.group)
                local definition = claim.definition
                if not vim.deep_equal(definitions[name], definition) then
                    local given = definition.link == nil and definition or globalLink(definition.link)
                    local ok, problem = pcall(vim.api.nvim_set_hl, namespace, name, given)
                    if not ok then
                        require("reactive.preset.problems").recordRefusal(claim, "winhl", problem)
                        __continue33 = true
                        break
                    end
                    definitions[name] = definition
                    neutral[name] = nil
                    changed[#changed + 1] = name
                end
                claimed[name] = true
                __continue33 = true
            until true
            if not __continue33 then
                break
            end
        end
    end
    for name in pairs(definitions) do
        do
            local __continue37
            repeat
                if claimed[name] ~= nil then
                    __continue37 = true
                    break
                end
                neutral[name] = -1
                definitions[name] = nil
                __continue37 = true
            until true
            if not __continue37 then
                break
            end
        end
    end
    for name, revision in pairs(neutral) do
        do
            local __continue39
            repeat
                if revision == themeRevision() then
                    __continue39 = true
                    break
                end
                local definition = neutralDefinitions[name] or neutralDefinition(window, name)
                neutralDefinitions[name] = definition
                vim.api.nvim_set_hl(namespace, name, definition)
                neutral[name] = themeRevision()
                changed[#changed + 1] = name
                __continue39 = true
            until true
            if not __continue39 then
                break
            end
        end
    end
    for ____, name in ipairs(changed) do
        repaintFor(window, written, name)
    end
    return #changed > 0
end
MAX_LINKS = 100
local byWindow = {}
local function startAfresh(window, namespace)
    for other in pairs(byWindow) do
        if not vim.api.nvim_win_is_valid(other) then
            byWindow[other] = nil
        end
    end
    local written = {
        namespace = namespace,
        definitions = {},
        neutral = {},
        neutralDefinitions = {},
        pinned = {},
        hasSentinel = false
    }
    byWindow[window] = written
    return written
end
--- Whether the namespace that a window shows is not that of its 'winhighlight', which has no name and only its links.
function ____exports.isForeign(window, namespace)
    local ____opt_0 = byWindow[window]
    if (____opt_0 and ____opt_0.namespace) == namespace then
        return false
    end
    for ____, id in pairs(vim.api.nvim_get_namespaces()) do
        if id == namespace then
            return true
        end
    end
    local entries = entriesIn(window)
    if next(entries) == nil then
        return true
    end
    for group, ____temp_4 in pairs(vim.api.nvim_get_hl(namespace, {})) do
        local link
        link = ____temp_4.link
        local ____opt_2 = entries[string.lower(group)]
        if (____opt_2 and string.lower(entries[string.lower(group)])) ~= string.lower(link or "") then
            return true
        end
    end
    startAfresh(window, namespace)
    return false
end
--- Returns whether the window's namespace has anything of ours.
function ____exports.forgetLines(window)
    local ____opt_5 = byWindow[window]
    local hasSentinel = (____opt_5 and ____opt_5.hasSentinel) == true
    byWindow[window] = nil
    return hasSentinel
end
--- Neovim empties the namespace whenever the option is set, and when the window gets another buffer.
local function wasEmptied(____bindingPattern0)
    local hasSentinel
    local namespace
    namespace = ____bindingPattern0.namespace
    hasSentinel = ____bindingPattern0.hasSentinel
    return hasSentinel and not vim.api.nvim_get_hl(namespace, {name = SENTINEL}).italic
end
--- Returns whether anything changed.
function ____exports.paintLines(window, claims)
    local written = byWindow[window]
    if #claims == 0 and not (written and written.hasSentinel) then
        return false
    end
    local namespace = vim.api.nvim_get_hl_ns({winid = window})
    if namespace <= 0 then
        return false
    end
    if (written and written.namespace) ~= namespace or wasEmptied(written) then
        written = startAfresh(window, namespace)
    end
    if not written.hasSentinel then
        vim.api.nvim_set_hl(namespace, SENTINEL, {italic = true})
    end
    written.hasSentinel = true
    ownGroup("CursorColumn")
    ownGroup("ColorColumn")
    updateLinks()
    written.neutralDefinitions = {}
    return write(window, written, claims)
end
--- As `paintLines`, for a window in which nothing else has changed.
function ____exports.repaintKnown(window, claims)
    local written = byWindow[window]
    local ____written_hasSentinel_15
    if written and written.hasSentinel then
        ____written_hasSentinel_15 = write(window, written, claims)
    else
        ____written_hasSentinel_15 = ____exports.paintLines(window, claims)
    end
    return ____written_hasSentinel_15
end
return ____exports
