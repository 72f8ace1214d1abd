-- Generated from src/jump2d/run/repeat-keys.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local keysFor = require("jump2d.run.traverse").keysFor
local DESC = "Go on through the matches of the last jump"
local MODES = {"n", "x", "o"}
local function giveBack()
    for ____, mode in ipairs(MODES) do
        for ____, ____value in ipairs(vim.api.nvim_buf_get_keymap(0, mode)) do
            local lhs = ____value.lhs
            local desc = ____value.desc
            if desc == DESC then
                vim.api.nvim_buf_del_keymap(0, mode, lhs)
            end
        end
    end
end
local function press(key)
    if vim.fn.getcharsearch().char == "" then
        return keysFor(key == ";" and 1 or -1)
    end
    giveBack()
    vim.api.nvim_feedkeys(key, "im", false)
    return ""
end
--- Whoever provides `f` also sets Neovim's character search. So an empty one says that no `f` has come since.
function ____exports.borrow()
    vim.fn.setcharsearch({char = "", forward = 1, ["until"] = 0})
    for ____, key in ipairs({";", ","}) do
        do
            local __continue11
            repeat
                if key == vim.g.mapleader or key == vim.g.maplocalleader then
                    __continue11 = true
                    break
                end
                local options = {
                    expr = true,
                    noremap = true,
                    silent = true,
                    desc = DESC,
                    callback = function() return press(key) end
                }
                for ____, mode in ipairs(MODES) do
                    if vim.fn.maparg(key, mode, false, true).buffer ~= 1 then
                        vim.api.nvim_buf_set_keymap(
                            0,
                            mode,
                            key,
                            "",
                            options
                        )
                    end
                end
                __continue11 = true
            until true
            if not __continue11 then
                break
            end
        end
    end
end
return ____exports
