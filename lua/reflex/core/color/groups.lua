-- Generated from src/reflex/core/color/groups.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local fromPalette = require("reflex.core.color.palette").fromPalette
function ____exports.attributeOf(group, name, depth)
    return vim.fn.synIDattr(
        vim.fn.synIDtrans(vim.fn.hlID(group)),
        name,
        depth
    )
end
function ____exports.colorOf(group, channel, depth)
    local name = ____exports.attributeOf(group, channel .. "#", depth)
    if name == "" then
        return nil
    end
    local color = depth == "gui" and vim.api.nvim_get_color_by_name(name) or fromPalette(tonumber(name) or 0)
    local ____temp_0
    if color < 0 then
        ____temp_0 = nil
    else
        ____temp_0 = color
    end
    return ____temp_0
end
function ____exports.isSameGroup(first, second)
    return vim.fn.synIDtrans(vim.fn.hlID(first)) == vim.fn.synIDtrans(vim.fn.hlID(second))
end
--- Defines highlight groups that the user and the theme have not: now, and after each `:colorscheme`.
function ____exports.provideGroups(owner, groups)
    local function define()
        for name, definition in pairs(groups()) do
            definition.default = true
            vim.api.nvim_set_hl(0, name, definition)
        end
    end
    define()
    local group = vim.api.nvim_create_augroup(("reflex." .. owner) .. ".groups", {clear = true})
    vim.api.nvim_create_autocmd("ColorScheme", {group = group, desc = "Default highlights of " .. owner, callback = define})
end
return ____exports
