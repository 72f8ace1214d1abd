-- Generated from src/extra/picker/compat.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____compat = require("reflex.compat")
local has = ____compat.has
--- The file type that a file of this name, with the buffer's text, would get. No FileType event fires.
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
--- Releases of mini.pick that know `prompt_caret` set up cleanly on Neovim 0.7 and 0.8, but fail when started.
function ____exports.canRunMiniPick(windowConfig)
    return has.floatTitles or windowConfig.prompt_caret == nil
end
--- An older Neovim places a float that is relative to another by where that one was last drawn.
function ____exports.settleFloats()
    if not has.modernFloats then
        vim.cmd("redraw")
    end
end
return ____exports
