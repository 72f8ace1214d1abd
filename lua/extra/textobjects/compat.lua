-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
function ____exports.showError(text)
    if vim.fn.has("nvim-0.11") == 1 then
        vim.api.nvim_echo({{text}}, false, {err = true})
    else
        vim.api.nvim_err_writeln(text)
    end
end
return ____exports
