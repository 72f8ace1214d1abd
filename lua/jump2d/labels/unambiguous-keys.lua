-- Generated from src/jump2d/labels/unambiguous-keys.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayJoin = ____lualib.__TS__ArrayJoin
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local characters = require("reflex.text.utf8").characters
local currentKeymap = require("reflex.input.keymap").currentKeymap
--- For when every one of the user's labels could continue the query.
local RESERVE = "ABCDEFGHIJKLMNOPQRSTUVWXYZ1234567890;,!@#%&=+"
--- Those that cannot continue the query. Ones that soon might come last, so that few labels ever have to change.
function ____exports.freeKeys(matches, continues, ____bindingPattern0)
    local options
    options = ____bindingPattern0.options
    local keymap = currentKeymap()
    local function isFree(key)
        local typed = keymap(key)
        return not continues(key) and (typed == key or not continues(typed))
    end
    local free = __TS__ArrayFilter(
        characters(options.labels),
        function(____, key) return isFree(key) end
    )
    if #free == 0 then
        free = __TS__ArrayFilter(
            characters(options.view.uppercase and string.sub(RESERVE, 27) or RESERVE),
            function(____, key) return isFree(key) end
        )
    end
    if #matches >= #free then
        return free
    end
    local words = __TS__ArrayMap(
        matches,
        function(____, ____bindingPattern0)
            local after
            local line
            line = ____bindingPattern0.line
            after = ____bindingPattern0.after
            if after == nil then
                after = 1
            end
            return (string.match(
                string.sub(line.text, after, after + 16),
                "^%S*"
            ))
        end
    )
    local ahead = string.lower(__TS__ArrayJoin(words, ""))
    local ____array_0 = __TS__SparseArrayNew(unpack(__TS__ArrayFilter(
        free,
        function(____, key) return not __TS__StringIncludes(ahead, key) end
    )))
    __TS__SparseArrayPush(
        ____array_0,
        unpack(__TS__ArrayFilter(
            free,
            function(____, key) return __TS__StringIncludes(ahead, key) end
        ))
    )
    return {__TS__SparseArraySpread(____array_0)}
end
return ____exports
