-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____compat = require("reflex.compat")
local has = ____compat.has
function ____exports.detectFiletype(buffer, path)
    if has.filetypeMatch then
        return vim.filetype.match({filename = path, buf = buffer})
    end
    local ignored = vim.api.nvim_get_option_value("eventignore", {})
    vim.api.nvim_set_option_value("eventignore", "FileType", {})
    local detect = "silent! doautocmd <nomodeline> filetypedetect BufRead " .. vim.fn.fnameescape(path)
    vim.api.nvim_buf_call(
        buffer,
        function() return vim.cmd(detect) end
    )
    vim.api.nvim_set_option_value("eventignore", ignored, {})
    local ____opt_0 = vim.bo[buffer]
    return ____opt_0 and ____opt_0.filetype
end
function ____exports.canRunMiniPick(windowConfig)
    return has.floatTitles or windowConfig.prompt_caret == nil
end
function ____exports.settleFloats()
    if not has.modernFloats then
        vim.cmd("redraw")
    end
end
return ____exports
