-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____keycodes = require("reflex.input.keycodes")
local asRead = ____keycodes.asRead
local ____utf8 = require("reflex.utf8")
local characters = ____utf8.characters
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
function ____exports.throughKeymap(key)
    local ____vim_bo_3 = vim.bo
    local iminsert = ____vim_bo_3.iminsert
    local imsearch = ____vim_bo_3.imsearch
    local isSearch = imsearch ~= -1 and (string.match(
        vim.fn.getcmdtype(),
        "[/?]"
    )) ~= nil
    local mapped = (isSearch and imsearch or iminsert) == 1 and vim.fn.maparg(key, "l") or ""
    return mapped == "" and key or asRead(mapped)
end
function ____exports.throughLangmap(key)
    return ____exports.parseLangmap(vim.o.langmap)[key] or key
end
function ____exports.meanings(key)
    return {
        key,
        ____exports.throughLangmap(key),
        ____exports.throughKeymap(key)
    }
end
return ____exports
