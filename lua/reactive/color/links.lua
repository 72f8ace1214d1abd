-- Generated from src/reactive/color/links.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____groups = require("reactive.color.groups")
local countGroups = ____groups.countGroups
local isInterfaceGroup = ____groups.isInterfaceGroup
local isLineGroup = ____groups.isLineGroup
local readAllGroups = ____groups.readAllGroups
local known = {count = 0, links = {}, followers = {}}
function ____exports.forgetLinks()
    known.count = 0
end
--- Reads the links again if a group has been added.
function ____exports.updateLinks()
    local count = countGroups()
    if count == known.count then
        return
    end
    local links = {}
    for group, ____temp_0 in pairs(readAllGroups()) do
        local link
        link = ____temp_0.link
        do
            local __continue5
            repeat
                if link == nil then
                    __continue5 = true
                    break
                end
                local groups = links[string.lower(link)] or ({})
                links[string.lower(link)] = groups
                groups[#groups + 1] = group
                __continue5 = true
            until true
            if not __continue5 then
                break
            end
        end
    end
    known.count, known.links, known.followers = count, links, {}
end
--- `name` is in lower case.
function ____exports.followersOf(name)
    local cached = known.followers[name]
    if cached ~= nil then
        return cached
    end
    local followers = {parts = {}, others = {}, hasSelection = name == "visual"}
    local visit
    visit = function(target)
        for ____, group in ipairs(known.links[target] or ({})) do
            do
                local __continue10
                repeat
                    local lower = string.lower(group)
                    if lower == name then
                        __continue10 = true
                        break
                    end
                    if not followers.hasSelection then
                        followers.hasSelection = lower == "visual"
                    end
                    if not isLineGroup(lower) then
                        local ____temp_1 = isInterfaceGroup(lower) and followers.parts or followers.others
                        ____temp_1[#____temp_1 + 1] = lower
                    end
                    if isLineGroup(lower) or isInterfaceGroup(lower) then
                        visit(lower)
                    end
                    __continue10 = true
                until true
                if not __continue10 then
                    break
                end
            end
        end
    end
    visit(name)
    known.followers[name] = followers
    return followers
end
--- Whether any of these parts may be on a line of the window. Menus are drawn apart from it.
function ____exports.showsAny(window, parts)
    for ____, part in ipairs(parts) do
        if part == "cursorcolumn" then
            if vim.wo[window].cursorcolumn then
                return true
            end
        elseif part == "colorcolumn" then
            if vim.wo[window].colorcolumn ~= "" then
                return true
            end
        elseif part == "quickfixline" then
            if vim.bo[vim.api.nvim_win_get_buf(window)].buftype == "quickfix" then
                return true
            end
        elseif (string.match(part, "menu")) == nil and part ~= "visualnc" then
            return true
        end
    end
    return false
end
return ____exports
