-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
____exports.uv = vim.uv or vim.loop
return ____exports
