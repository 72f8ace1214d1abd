-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local KEYS = {
    forward = "f",
    backward = "F",
    ["forward-till"] = "t",
    ["backward-till"] = "T",
    ["repeat"] = ";",
    ["repeat-back"] = ","
}
local options = {expr = true, noremap = true, silent = true}
for name, key in pairs(KEYS) do
    vim.api.nvim_set_keymap("", ("<Plug>(jump-" .. name) .. ")", ("v:lua.require'jump.keys'.press('" .. key) .. "')", options)
end
return ____exports
