-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____prompted = require("jump2d.prompted")
local promptedMode = ____prompted.promptedMode
local ____session = require("jump2d.session")
local awaitInput = ____session.awaitInput
local CANCELLED = "\n\n"
local function readLine()
    local miniInput = _G.MiniInput
    if miniInput then
        return miniInput.get({prompt = "(jump2d) Query", scope = "cursor"})
    end
    local ok, line = pcall(function() return vim.fn.input({prompt = "(jump2d) Query: ", cancelreturn = CANCELLED}) end)
    vim.api.nvim_echo({{""}}, false, {})
    return ok and line ~= CANCELLED and line or nil
end
____exports.mode = promptedMode(function() return awaitInput(nil, readLine) end)
return ____exports
