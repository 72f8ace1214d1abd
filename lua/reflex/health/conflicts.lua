-- Generated from src/reflex/health/conflicts.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____keycodes = require("reflex.input.keycodes")
local keycodes = ____keycodes.keycodes
local ____mappings = require("reflex.input.mappings")
local bindings = ____mappings.bindings
local function describe(____bindingPattern0)
    local rhs
    local desc
    desc = ____bindingPattern0.desc
    rhs = ____bindingPattern0.rhs
    return desc or rhs or "a Lua function"
end
local function conflicts(____bindingPattern0, mode)
    local desc
    local keys
    keys = ____bindingPattern0.keys
    desc = ____bindingPattern0.desc
    local ours = keycodes(keys)
    local all = vim.api.nvim_get_keymap(mode)
    local current = __TS__ArrayFind(
        all,
        function(____, ____bindingPattern0)
            local lhs
            lhs = ____bindingPattern0.lhs
            return keycodes(lhs) == ours
        end
    )
    if (current and current.desc) ~= desc then
        local fate = current and ("mapped to something else (" .. describe(current)) .. ")" or "unmapped"
        local advice = "Choose another key in `setup`, or remove the other mapping."
        return {{level = "warn", text = (((keys .. " in mode ") .. mode) .. " has since been ") .. fate, advice = advice}}
    end
    local longer = __TS__ArrayFind(
        all,
        function(____, ____bindingPattern0)
            local lhs
            lhs = ____bindingPattern0.lhs
            return keycodes(lhs) ~= ours and vim.startswith(
                keycodes(lhs),
                ours
            )
        end
    )
    if not longer then
        return {}
    end
    local text = ((((keys .. " in mode ") .. mode) .. " waits for 'timeoutlen', because ") .. longer.lhs) .. " is mapped too"
    return {{level = "warn", text = text, advice = "Move one of the two to another key."}}
end
function ____exports.conflictFindings(module)
    local mapped = bindings[module] or ({})
    local found = __TS__ArrayFlatMap(
        mapped,
        function(____, binding) return __TS__ArrayFlatMap(
            binding.modes,
            function(____, mode) return conflicts(binding, mode) end
        ) end
    )
    if #found > 0 or #mapped == 0 then
        return found
    end
    local keys = __TS__ArrayFilter(
        __TS__ArrayMap(
            mapped,
            function(____, binding) return binding.keys end
        ),
        function(____, key, index, all) return __TS__ArrayIndexOf(all, key) == index end
    )
    return {{
        level = "ok",
        text = "mapped without conflict: " .. table.concat(keys, " ")
    }}
end
return ____exports
