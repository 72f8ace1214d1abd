-- Generated from src/ by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____utf8 = require("reflex.utf8")
local characters = ____utf8.characters
local function representatives(classes)
    local chosen = {}
    for ____, members in ipairs(__TS__ArrayMap(
        classes,
        function(____, text) return characters(text) end
    )) do
        local head = unpack(members, 1, 1)
        if head == nil then
            head = ""
        end
        local joined = __TS__ArrayMap(
            members,
            function(____, member) return chosen[member] end
        )
        for member, old in pairs(chosen) do
            for ____, other in pairs(joined) do
                if old == other then
                    chosen[member] = head
                end
            end
        end
        for ____, member in ipairs(members) do
            chosen[member] = head
        end
    end
    return chosen
end
local function accents()
    return require("jump2d.match.accents")
end
function ____exports.createRules(____bindingPattern0)
    local toLower
    local equivalents
    local ignoreAccents
    local smartCase
    local ignoreCase
    ignoreCase = ____bindingPattern0.ignoreCase
    smartCase = ____bindingPattern0.smartCase
    ignoreAccents = ____bindingPattern0.ignoreAccents
    equivalents = ____bindingPattern0.equivalents
    toLower = ____bindingPattern0.toLower
    local function lower(text)
        return #text == 1 and string.lower(text) or toLower(text)
    end
    local exactClasses = representatives(equivalents)
    local lowerClasses = #equivalents == 0 and exactClasses or representatives(__TS__ArrayMap(
        equivalents,
        function(____, text) return toLower(text) end
    ))
    local function plain(glyph)
        return #glyph > 1 and ignoreAccents and accents().plain(glyph) or glyph
    end
    local function spelt(glyph)
        return #glyph > 1 and accents().decompose(glyph) or glyph
    end
    return {
        mindsCase = function(query) return not ignoreCase or smartCase and toLower(query) ~= query end,
        finds = function(typed, glyph, mindsCase)
            local classes = mindsCase and exactClasses or lowerClasses
            local function name(text)
                return spelt(classes[text] or text)
            end
            local wanted = name(mindsCase and typed or lower(typed))
            local found = mindsCase and glyph or lower(glyph)
            return wanted == name(found) or wanted == name(plain(found))
        end,
        family = function(glyph)
            local classes = ignoreCase and lowerClasses or exactClasses
            local found = ignoreCase and lower(glyph) or glyph
            local base = plain(classes[found] or found)
            return spelt(classes[base] or base)
        end
    }
end
return ____exports
