-- Generated from src/reactive/paint/namespaces.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local has = require("reflex.core.compat").has
local ____winhighlight = require("reactive.winhighlight")
local entriesOf = ____winhighlight.entriesOf
local SENTINEL = ____winhighlight.SENTINEL
local POOL_SIZE = 8
local pool = {}
--- The namespace of each window's 'winhighlight', once we have seen it.
local ofOption = {}
local function shownIn(winid)
    return vim.api.nvim_get_hl_ns({winid = winid})
end
function ____exports.isPooled(namespace)
    for ____, id in ipairs(pool) do
        if id == namespace then
            return true
        end
    end
    return false
end
local function addToPool()
    local id = vim.api.nvim_create_namespace("reflex.reactive.window." .. tostring(#pool + 1))
    vim.api.nvim_set_hl(id, SENTINEL, {})
    pool[#pool + 1] = id
    return id
end
function ____exports.fillPool()
    while has.removableNamespaces and #pool < POOL_SIZE do
        addToPool()
    end
end
function ____exports.givePooled(window)
    ____exports.fillPool()
    local taken = {}
    for ____, other in ipairs(vim.api.nvim_list_wins()) do
        taken[shownIn(other)] = true
    end
    local free
    for ____, id in ipairs(pool) do
        if not (taken[id] ~= nil) then
            if free == nil then
                free = id
            end
        end
    end
    vim.api.nvim_win_set_hl_ns(
        window,
        free or addToPool()
    )
end
--- The window's 'winhighlight' shows again once it is next set.
function ____exports.removePooled(window)
    vim.api.nvim_win_set_hl_ns(window, -1)
end
--- Whether someone has set the option in a window that has a pooled namespace. That may happen without an event.
function ____exports.hidesWinhighlight()
    for ____, window in ipairs(vim.api.nvim_tabpage_list_wins(0)) do
        if ____exports.isPooled(shownIn(window)) and require("reactive.compat").getWindowOption(window, "winhighlight") ~= "" then
            return true
        end
    end
    return false
end
--- The namespace of a window that is known to have no foreign one. Not above 0 if it has none at all.
function ____exports.namespaceOf(window)
    local namespace = shownIn(window)
    if namespace <= 0 or ofOption[window] == namespace or ____exports.isPooled(namespace) then
        return namespace
    end
    for other in pairs(ofOption) do
        if not vim.api.nvim_win_is_valid(other) then
            ofOption[other] = nil
        end
    end
    ofOption[window] = namespace
    return namespace
end
--- Whether another plugin has given the window this namespace. That of 'winhighlight' has no name, and only its links.
function ____exports.isForeign(window, namespace)
    if namespace <= 0 or ofOption[window] == namespace or ____exports.isPooled(namespace) then
        return false
    end
    for ____, id in pairs(vim.api.nvim_get_namespaces()) do
        if id == namespace then
            return true
        end
    end
    local entries = entriesOf(require("reactive.compat").getWindowOption(window, "winhighlight"))
    if next(entries) == nil then
        return true
    end
    for group, ____temp_2 in pairs(vim.api.nvim_get_hl(namespace, {})) do
        local link
        link = ____temp_2.link
        local ____opt_0 = entries[string.lower(group)]
        if (____opt_0 and string.lower(entries[string.lower(group)])) ~= string.lower(link or "") then
            return true
        end
    end
    ____exports.namespaceOf(window)
    return false
end
return ____exports
