-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
function ____exports.abandonOperator()
    local ____vim_v_0 = vim.v
    local errmsg = ____vim_v_0.errmsg
    if vim.fn.has("nvim-0.11") == 1 then
        vim.api.nvim_echo({{""}}, false, {err = true})
    else
        vim.api.nvim_err_writeln("")
    end
    vim.v.errmsg = errmsg
end
return ____exports
