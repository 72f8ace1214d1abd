-- Generated from src/jump2d/labels/layouts.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local currentKeymap = require("reflex.core.input.keymap").currentKeymap
local characters = require("reflex.core.text.utf8").characters
---
-- @public Reads 'langmap', whose parts are `aAbB` or `ab;AB`, with commas between them and backslashes to escape.
function ____exports.parseLangmap(langmap)
    local translations = {}
    local from = {}
    local to
    local function endPart()
        do
            local i = 0
            while i < #from do
                local ____from_index_1 = from[i + 1]
                local ____to_0
                if to then
                    ____to_0 = to[i + 1]
                else
                    ____to_0 = from[i + 1 + 1]
                end
                local typed, meant = ____from_index_1, ____to_0
                if typed ~= nil and meant ~= nil then
                    translations[typed] = meant
                end
                i = i + (to and 1 or 2)
            end
        end
        from = {}
        to = nil
    end
    local escaped = false
    for ____, character in ipairs(characters(langmap)) do
        local special = escaped and "" or character
        escaped = special == "\\"
        if special == "," then
            endPart()
        elseif special == ";" and not to then
            to = {}
        elseif not escaped then
            local ____temp_2 = to or from
            ____temp_2[#____temp_2 + 1] = character
        end
    end
    endPart()
    return translations
end
function ____exports.currentLayout()
    local langmap = ____exports.parseLangmap(vim.o.langmap)
    return {
        keymap = currentKeymap(),
        langmap = function(key) return langmap[key] or key end
    }
end
return ____exports
