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
local ____namespaces = require("reactive.paint.namespaces")
local isPooled = ____namespaces.isPooled
local namespaceOf = ____namespaces.namespaceOf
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
    local ____ownGroup_result_0 = ownGroup(name)
    local link = ____ownGroup_result_0.link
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
    local ____followersOf_result_1 = followersOf(name)
    local parts = ____followersOf_result_1.parts
    local others = ____followersOf_result_1.others
    local hasSelection = ____followersOf_result_1.hasSelection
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
    local ____written_3 = written
    local namespace = ____written_3.namespace
    local definitions = ____written_3.definitions
    local neutral = ____written_3.neutral
    local neutralDefinitions = ____written_3.neutralDefinitions
    local claimed, changed = {}, {}
    for ____, claim in ipairs(claims) do
        do
            local __continue23
            repeat
                local name = string.lower(claim.group)
                local definition = claim.definition
                if not vim.deep_equal(definitions[name], definition) then
                    local given = definition.link == nil and definition or globalLink(definition.link)
                    local ok, problem = pcall(vim.api.nvim_set_hl, namespace, name, given)
                    if not ok then
                        require("reactive.preset.problems").recordRefusal(claim, "winhl", problem)
                        __continue23 = true
                        break
                    end
                    definitions[name] = definition
                    neutral[name] = nil
                    changed[#changed + 1] = name
                end
                claimed[name] = true
                __continue23 = true
            until true
            if not __continue23 then
                break
            end
        end
    end
    for name in pairs(definitions) do
        do
            local __continue27
            repeat
                if claimed[name] ~= nil then
                    __continue27 = true
                    break
                end
                neutral[name] = -1
                definitions[name] = nil
                __continue27 = true
            until true
            if not __continue27 then
                break
            end
        end
    end
    for name, revision in pairs(neutral) do
        do
            local __continue29
            repeat
                if revision == themeRevision() then
                    __continue29 = true
                    break
                end
                local definition = neutralDefinitions[name] or neutralDefinition(window, name)
                neutralDefinitions[name] = definition
                vim.api.nvim_set_hl(namespace, name, definition)
                neutral[name] = themeRevision()
                changed[#changed + 1] = name
                __continue29 = true
            until true
            if not __continue29 then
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
local byNamespace = {}
local function startAfresh(window, namespace)
    for id, other in pairs(byNamespace) do
        if not isPooled(id) and not vim.api.nvim_win_is_valid(other.window) then
            byNamespace[id] = nil
        end
    end
    local written = {
        namespace = namespace,
        window = window,
        definitions = {},
        neutral = {},
        neutralDefinitions = {},
        pinned = {}
    }
    byNamespace[namespace] = written
    vim.api.nvim_set_hl(namespace, SENTINEL, {italic = true})
    return written
end
--- Neovim empties the namespace of 'winhighlight' whenever the option is set, and when the window gets another buffer.
local function wasEmptied(namespace)
    return not vim.api.nvim_get_hl(namespace, {name = SENTINEL}).italic
end
--- Returns whether anything changed.
function ____exports.paintLines(window, claims)
    local namespace = namespaceOf(window)
    local written = byNamespace[namespace]
    if namespace <= 0 or #claims == 0 and written == nil then
        return false
    end
    if written == nil or wasEmptied(namespace) then
        written = startAfresh(window, namespace)
    end
    ownGroup("CursorColumn")
    ownGroup("ColorColumn")
    updateLinks()
    written.neutralDefinitions = {}
    return write(window, written, claims)
end
--- As `paintLines`, for a window in which nothing else has changed.
function ____exports.repaintKnown(window, claims)
    local written = byNamespace[namespaceOf(window)]
    local ____temp_2
    if written == nil then
        ____temp_2 = ____exports.paintLines(window, claims)
    else
        ____temp_2 = write(window, written, claims)
    end
    return ____temp_2
end
return ____exports
