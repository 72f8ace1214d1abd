-- Generated from src/reflex/core/input/mappings.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local LONGEST_MAPPING = 50
--- For a schema. Neovim refuses longer keys, and asked to map a NUL it never returns.
function ____exports.checkKeys(keys)
    if (string.match(keys, "%z")) ~= nil then
        return "should spell a NUL as <Nul>"
    end
    local isTooLong = #keys > 1 and #vim.api.nvim_replace_termcodes(keys, true, true, true) > LONGEST_MAPPING
    return isTooLong and ("should be at most " .. tostring(LONGEST_MAPPING)) .. " bytes of keys" or nil
end
--- What each module's latest `setup` mapped.
____exports.bindings = {}
--- By mode and keys, for the health check.
____exports.clashes = {}
____exports.policy = {keepsOthers = false}
--- `maparg()` prefers a buffer's own.
local function globalMapping(keys, mode)
    local found = vim.fn.maparg(keys, mode, false, true)
    if found.buffer ~= 1 then
        local ____temp_0
        if found.lhs == nil then
            ____temp_0 = nil
        else
            ____temp_0 = found
        end
        return ____temp_0
    end
    for ____, mapping in ipairs(vim.api.nvim_get_keymap(mode)) do
        if mapping.lhs == found.lhs then
            return mapping
        end
    end
    return nil
end
--- The file that a mapping's function was written in.
function ____exports.sourceOf(____bindingPattern0)
    local callback
    callback = ____bindingPattern0.callback
    return type(callback) == "function" and (debug.getinfo(callback, "S").source or "") or ""
end
--- Some builds keep no file names for Neovim's own functions, which then all seem to come from one.
local function isDefault(mapping)
    return require("reflex.core.compat").isBuiltIn(mapping.callback) or (string.match(
        ____exports.sourceOf(mapping),
        "vim/_[%a/]*defaults"
    )) ~= nil
end
local function unmap(____bindingPattern0)
    local desc
    local keys
    local modes
    modes = ____bindingPattern0.modes
    keys = ____bindingPattern0.keys
    desc = ____bindingPattern0.desc
    for ____, mode in ipairs(modes) do
        local ____opt_1 = globalMapping(keys, mode)
        if (____opt_1 and ____opt_1.desc) == desc then
            vim.api.nvim_del_keymap(mode, keys)
        end
    end
end
--- Returns the binding with the modes that it got.
local function map(module, ____bindingPattern0)
    local desc
    local expr
    local action
    local keys
    local modes
    modes = ____bindingPattern0.modes
    keys = ____bindingPattern0.keys
    action = ____bindingPattern0.action
    expr = ____bindingPattern0.expr
    desc = ____bindingPattern0.desc
    local ____temp_3
    if type(action) == "string" then
        ____temp_3 = nil
    else
        ____temp_3 = action
    end
    local callback = ____temp_3
    local options = {
        noremap = true,
        silent = true,
        expr = expr,
        desc = desc,
        callback = callback
    }
    local taken = {}
    for ____, mode in ipairs(modes) do
        do
            local __continue16
            repeat
                local other = globalMapping(keys, mode)
                if other and not isDefault(other) then
                    ____exports.clashes[mode .. keys] = {
                        module = module,
                        keys = keys,
                        mode = mode,
                        other = other,
                        isReplaced = not ____exports.policy.keepsOthers
                    }
                    if ____exports.policy.keepsOthers then
                        __continue16 = true
                        break
                    end
                end
                vim.api.nvim_set_keymap(
                    mode,
                    keys,
                    type(action) == "string" and action or "",
                    options
                )
                taken[#taken + 1] = mode
                __continue16 = true
            until true
            if not __continue16 then
                break
            end
        end
    end
    return {
        modes = taken,
        keys = keys,
        action = action,
        expr = expr,
        desc = desc
    }
end
--- Makes `wanted` the module's mappings, in place of those of an earlier `setup`.
function ____exports.setMappings(module, wanted)
    for ____, binding in ipairs(____exports.bindings[module] or ({})) do
        unmap(binding)
    end
    for name, clash in pairs(____exports.clashes) do
        if clash.module == module and not clash.isReplaced then
            ____exports.clashes[name] = nil
        end
    end
    local active = {}
    for ____, binding in ipairs(wanted) do
        if binding.keys ~= "" then
            active[#active + 1] = map(module, binding)
        end
    end
    ____exports.bindings[module] = active
end
return ____exports
