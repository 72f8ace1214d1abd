-- Generated from src/reflex/input/mappings.ts by `npm run build`. Do not edit.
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
local function unmap(____bindingPattern0)
    local desc
    local keys
    local modes
    modes = ____bindingPattern0.modes
    keys = ____bindingPattern0.keys
    desc = ____bindingPattern0.desc
    for ____, mode in ipairs(modes) do
        local current = vim.fn.maparg(keys, mode, false, true)
        if current.desc == desc and current.buffer == 0 then
            vim.api.nvim_del_keymap(mode, keys)
        end
    end
end
local function map(____bindingPattern0)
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
    local ____temp_0
    if type(action) == "string" then
        ____temp_0 = nil
    else
        ____temp_0 = action
    end
    local callback = ____temp_0
    local options = {
        noremap = true,
        silent = true,
        expr = expr,
        desc = desc,
        callback = callback
    }
    for ____, mode in ipairs(modes) do
        vim.api.nvim_set_keymap(
            mode,
            keys,
            type(action) == "string" and action or "",
            options
        )
    end
end
--- Makes `wanted` the module's mappings, in place of those of an earlier `setup`.
function ____exports.setMappings(module, wanted)
    for ____, binding in ipairs(____exports.bindings[module] or ({})) do
        unmap(binding)
    end
    local active = {}
    for ____, binding in ipairs(wanted) do
        if binding.keys ~= "" then
            active[#active + 1] = binding
        end
    end
    for ____, binding in ipairs(active) do
        map(binding)
    end
    ____exports.bindings[module] = active
end
return ____exports
