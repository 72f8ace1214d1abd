-- Generated from src/extra/sources/support/preview.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____compat = require("extra.compat")
local optionsOf = ____compat.optionsOf
function ____exports.showText(buffer, text)
    vim.api.nvim_buf_set_lines(
        buffer,
        0,
        -1,
        false,
        vim.split(text, "\n", {plain = true})
    )
end
--- Colours without 'filetype', which would set off the user's plugins for a buffer that lasts a moment.
function ____exports.setSyntax(buffer, syntax)
    optionsOf(buffer).syntax = syntax
end
function ____exports.noPreview(buffer)
    ____exports.showText(buffer, "This picker has no preview")
end
return ____exports
