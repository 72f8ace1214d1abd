-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local NAMES = {
    "column",
    "default",
    "diagnostic",
    "line_start",
    "query",
    "remote",
    "resume",
    "search",
    "single_character",
    "treesitter",
    "two_characters",
    "word_end",
    "word_start"
}
local options = {noremap = true, silent = true, expr = true}
for ____, name in ipairs(NAMES) do
    local dashed = string.gsub(name, "_", "-")
    local action = ("v:lua.require'jump2d.keys'.forName('" .. name) .. "')"
    for ____, modes in ipairs({"", "t"}) do
        vim.api.nvim_set_keymap(modes, ("<Plug>(jump2d-" .. dashed) .. ")", action, options)
    end
end
vim.api.nvim_create_user_command(
    "Jump2d",
    function(____bindingPattern0)
        local args
        args = ____bindingPattern0.args
        return require("jump2d.keys").command(args, NAMES)
    end,
    {
        nargs = "?",
        bar = true,
        desc = "Jump to a labelled spot",
        complete = function(lead)
            local names = {}
            for ____, name in ipairs(NAMES) do
                if vim.startswith(name, lead) then
                    names[#names + 1] = name
                end
            end
            return names
        end
    }
)
return ____exports
