-- Generated from src/extra/sources/support/highlights.ts by `npm run build`. Do not edit.
local ____exports = {}
---
-- @public For the specs.
function ____exports.parseGroups(listing)
    local groups = {}
    local joined = string.gsub(listing, "\n[ \t]+", " ")
    for line in string.gmatch(joined, "[^\n]+") do
        do
            local __continue3
            repeat
                local name, definition = string.match(line, "^(%S+)%s+xxx(.*)")
                if name == nil or definition == nil then
                    __continue3 = true
                    break
                end
                local attributes = {}
                for attribute in string.gmatch(definition, "%a+=%S+") do
                    attributes[#attributes + 1] = attribute
                end
                local link = string.match(definition, "links to%s+(%S+)")
                groups[#groups + 1] = {
                    name = name,
                    attributes = table.concat(attributes, " "),
                    link = link
                }
                __continue3 = true
            until true
            if not __continue3 then
                break
            end
        end
    end
    return groups
end
--- The command that gives a group the look that it has.
function ____exports.definingCommand(____bindingPattern0)
    local link
    local attributes
    local name
    name = ____bindingPattern0.name
    attributes = ____bindingPattern0.attributes
    link = ____bindingPattern0.link
    return link == nil and (("highlight " .. name) .. " ") .. attributes or (("highlight! link " .. name) .. " ") .. link
end
function ____exports.currentGroups()
    return ____exports.parseGroups(vim.fn.execute("0verbose highlight"))
end
return ____exports
