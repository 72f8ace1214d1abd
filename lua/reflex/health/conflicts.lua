-- Generated from src/reflex/health/conflicts.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySort = ____lualib.__TS__ArraySort
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local Map = ____lualib.Map
local __TS__New = ____lualib.__TS__New
local __TS__ArraySome = ____lualib.__TS__ArraySome
local Set = ____lualib.Set
local __TS__Spread = ____lualib.__TS__Spread
local ____exports = {}
local ____mappings = require("reflex.core.input.mappings")
local bindings = ____mappings.bindings
local clashes = ____mappings.clashes
local keycodes = require("reflex.core.keys").keycodes
local showWarning = require("reflex.core.message.notify").showWarning
local ____owners = require("reflex.health.owners")
local isUsersOwn = ____owners.isUsersOwn
local jumperOf = ____owners.jumperOf
local ownerOf = ____owners.ownerOf
local MODES = {
    "n",
    "x",
    "o",
    "i",
    "c",
    "t"
}
local function isMapping(mapping, keys)
    return keycodes(mapping.lhs) == keycodes(keys)
end
local function cureFor(other, otherwise)
    local jumper = jumperOf(other)
    return jumper == nil and otherwise or ("Remove " .. jumper) .. ", or set `enabled = false` in its lazy.nvim spec."
end
local function delays(keys, mode)
    local longer = __TS__ArraySort(
        __TS__ArrayFilter(
            vim.api.nvim_get_keymap(mode),
            function(____, other) return not isMapping(other, keys) and vim.startswith(
                keycodes(other.lhs),
                keycodes(keys)
            ) end
        ),
        function(____, a, b) return a.lhs < b.lhs and -1 or 1 end
    )
    local first = unpack(longer, 1, 1)
    if not first then
        return {}
    end
    local names = table.concat(
        __TS__ArrayMap(
            longer,
            function(____, ____bindingPattern0)
                local lhs
                lhs = ____bindingPattern0.lhs
                return lhs
            end
        ),
        " "
    )
    local text = (((("waits for 'timeoutlen', because " .. names) .. " ") .. (#longer > 1 and "are" or "is")) .. " mapped too, by ") .. ownerOf(first)
    return {{
        keys = keys,
        mode = mode,
        text = text,
        other = first,
        advice = "Move those mappings to another prefix, or ours to another key."
    }}
end
local function sinceSetup(module)
    return __TS__ArrayFlatMap(
        bindings[module] or ({}),
        function(____, ____bindingPattern0)
            local desc
            local modes
            local keys
            keys = ____bindingPattern0.keys
            modes = ____bindingPattern0.modes
            desc = ____bindingPattern0.desc
            return __TS__ArrayFlatMap(
                modes,
                function(____, mode)
                    local current = __TS__ArrayFind(
                        vim.api.nvim_get_keymap(mode),
                        function(____, mapping) return isMapping(mapping, keys) end
                    )
                    if (current and current.desc) == desc then
                        return delays(keys, mode)
                    end
                    local advice = "Remove the other mapping, or choose another key in `setup`."
                    if not current then
                        return {{keys = keys, mode = mode, text = "has since been unmapped", advice = "Call `setup` again."}}
                    end
                    return {{
                        keys = keys,
                        mode = mode,
                        text = "has since been taken by " .. ownerOf(current),
                        other = current,
                        advice = cureFor(current, advice)
                    }}
                end
            )
        end
    )
end
local function atSetup(module)
    local found = {}
    for ____, ____temp_2 in pairs(clashes) do
        local isReplaced
        local other
        local mode
        local keys
        local owner
        owner = ____temp_2.module
        keys = ____temp_2.keys
        mode = ____temp_2.mode
        other = ____temp_2.other
        isReplaced = ____temp_2.isReplaced
        do
            local __continue16
            repeat
                if owner ~= module then
                    __continue16 = true
                    break
                end
                local leaveOut = module == "reflex" and "set it to `false` in `keys`" or "set it to `''` in `mappings`"
                local text = ((isReplaced and "replaced" or "is left to") .. " ") .. ownerOf(other)
                local advice = isReplaced and ("To keep that, " .. leaveOut) .. ", or use require('reflex').setup(), which replaces no mapping." or cureFor(other, ("Remove that mapping to get ours. If you mean to keep it, " .. leaveOut) .. ".")
                found[#found + 1] = {
                    keys = keys,
                    mode = mode,
                    text = text,
                    advice = advice,
                    other = other
                }
                __continue16 = true
            until true
            if not __continue16 then
                break
            end
        end
    end
    return found
end
--- The keys that users have mapped to our `<Plug>` mappings.
local function ofPlugMappings(module)
    return __TS__ArrayFlatMap(
        MODES,
        function(____, mode) return __TS__ArrayFlatMap(
            __TS__ArrayFilter(
                vim.api.nvim_get_keymap(mode),
                function(____, ____bindingPattern0)
                    local rhs
                    rhs = ____bindingPattern0.rhs
                    if rhs == nil then
                        rhs = ""
                    end
                    return vim.startswith(rhs, ("<Plug>(" .. module) .. "-")
                end
            ),
            function(____, ____bindingPattern0)
                local lhs
                lhs = ____bindingPattern0.lhs
                return delays(lhs, mode)
            end
        ) end
    )
end
function ____exports.conflictFindings(module)
    local ____array_3 = __TS__SparseArrayNew(unpack(atSetup(module)))
    __TS__SparseArrayPush(
        ____array_3,
        unpack(sinceSetup(module))
    )
    __TS__SparseArrayPush(
        ____array_3,
        unpack(ofPlugMappings(module))
    )
    local conflicts = {__TS__SparseArraySpread(____array_3)}
    local found = __TS__New(Map)
    for ____, ____value in ipairs(conflicts) do
        local keys = ____value.keys
        local text = ____value.text
        local advice = ____value.advice
        local modes = __TS__ArrayFilter(
            MODES,
            function(____, mode) return __TS__ArraySome(
                conflicts,
                function(____, it) return it.mode == mode and it.keys == keys and it.text == text end
            ) end
        )
        found:set(
            keys .. text,
            {
                level = "warn",
                text = (((keys .. " in mode ") .. table.concat(modes, ", ")) .. " ") .. text,
                advice = advice
            }
        )
    end
    local mapped = {__TS__Spread(__TS__New(
        Set,
        __TS__ArrayMap(
            bindings[module] or ({}),
            function(____, ____bindingPattern0)
                local keys
                keys = ____bindingPattern0.keys
                return keys
            end
        )
    ))}
    if found.size > 0 or #mapped == 0 then
        return __TS__ArraySort(
            {__TS__Spread(found:values())},
            function(____, a, b) return a.text < b.text and -1 or 1 end
        )
    end
    return {{
        level = "ok",
        text = "mapped without conflict: " .. table.concat(mapped, " ")
    }}
end
--- Says once which keys of `reflex.setup()` a plugin is in the way of. The user knows of their own mappings.
function ____exports.warnOfLostKeys()
    local ____array_4 = __TS__SparseArrayNew(unpack(atSetup("reflex")))
    __TS__SparseArrayPush(
        ____array_4,
        unpack(sinceSetup("reflex"))
    )
    local conflicts = {__TS__SparseArraySpread(____array_4)}
    local ____array_5 = __TS__SparseArrayNew(unpack(__TS__ArrayFlatMap(
        conflicts,
        function(____, ____bindingPattern0)
            local mode
            local keys
            keys = ____bindingPattern0.keys
            mode = ____bindingPattern0.mode
            return delays(keys, mode)
        end
    )))
    __TS__SparseArrayPush(
        ____array_5,
        unpack(conflicts)
    )
    local lost = __TS__ArrayFilter(
        {__TS__SparseArraySpread(____array_5)},
        function(____, ____bindingPattern0)
            local other
            other = ____bindingPattern0.other
            return other ~= nil and not isUsersOwn(other)
        end
    )
    local first = unpack(lost, 1, 1)
    if not (first and first.other) then
        return
    end
    local keys = table.concat(
        __TS__ArraySort({__TS__Spread(__TS__New(
            Set,
            __TS__ArrayMap(
                lost,
                function(____, conflict) return conflict.keys end
            )
        ))}),
        " and "
    )
    local cure = ("Move either, or turn ours off with\n`keys = { ['" .. first.keys) .. "'] = false }`.\nSee :checkhealth reflex"
    showWarning(
        "reflex",
        (((("A clash on " .. keys) .. " with ") .. ownerOf(first.other)) .. ".\n") .. cure
    )
end
return ____exports
