-- Generated from src/jump2d/labels/unambiguous-keys.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayJoin = ____lualib.__TS__ArrayJoin
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local currentKeymap = require("reflex.core.input.keymap").currentKeymap
local characters = require("reflex.core.text.utf8").characters
local relabel = require("jump2d.labels.relabel").relabel
--- For when every one of the user's labels could continue the query.
local RESERVE = "ABCDEFGHIJKLMNOPQRSTUVWXYZ1234567890;,!@#%&=+"
--- Any keys of `labels` after so many are taken to need Shift.
local EASY_KEYS = 26
--- Keys that soon might continue the query come last, so that few labels ever have to change.
local function steadiestFirst(keys, matches)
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
        keys,
        function(____, key) return not __TS__StringIncludes(ahead, key) end
    )))
    __TS__SparseArrayPush(
        ____array_0,
        unpack(__TS__ArrayFilter(
            keys,
            function(____, key) return __TS__StringIncludes(ahead, key) end
        ))
    )
    return {__TS__SparseArraySpread(____array_0)}
end
--- `spots` are in label order, and `earlier` are those of the query before.
function ____exports.labelUnambiguously(spots, earlier, query, jump)
    local ____jump_options_1 = jump.options
    local labels = ____jump_options_1.labels
    local view = ____jump_options_1.view
    local long_labels_from = ____jump_options_1.long_labels_from
    local keymap = currentKeymap()
    local function isFree(key)
        local typed = keymap(key)
        return not query.continues(key) and (typed == key or not query.continues(typed))
    end
    local length = vim.fn.strchars(query.text, 1)
    local mayBeLong = length >= long_labels_from
    local all = characters(labels)
    local keys = __TS__ArrayFilter(
        __TS__ArraySlice(all, 0, EASY_KEYS),
        function(____, key) return isFree(key) end
    )
    if #keys == 0 or #spots > #keys and (mayBeLong or length > 1) then
        keys = __TS__ArrayConcat(
            keys,
            __TS__ArrayFilter(
                __TS__ArraySlice(all, EASY_KEYS),
                function(____, key) return isFree(key) end
            )
        )
    elseif #query.matches < #keys then
        keys = steadiestFirst(keys, query.matches)
    end
    if #keys == 0 then
        keys = __TS__ArrayFilter(
            characters(view.uppercase and string.sub(RESERVE, 27) or RESERVE),
            function(____, key) return isFree(key) end
        )
    end
    relabel(
        spots,
        earlier,
        keys,
        jump,
        mayBeLong
    )
end
return ____exports
