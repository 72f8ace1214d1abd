-- Generated from src/reflex/groups.ts by `npm run build`. Do not edit.
local ____exports = {}
--- Defines highlight groups that the user and the theme have not, and then calls `after`: now, and after each `:colorscheme`.
function ____exports.provideGroups(owner, groups, after)
    local function define()
        for name, definition in pairs(groups()) do
            definition.default = true
            vim.api.nvim_set_hl(0, name, definition)
        end
        if after ~= nil then
            after()
        end
    end
    define()
    local group = vim.api.nvim_create_augroup(("reflex." .. owner) .. ".groups", {clear = true})
    vim.api.nvim_create_autocmd("ColorScheme", {group = group, desc = "Default highlights of " .. owner, callback = define})
end
return ____exports
