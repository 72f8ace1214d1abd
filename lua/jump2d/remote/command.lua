-- Generated from src/jump2d/remote/command.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local tryCall = require("reflex.core.errors").tryCall
local typeCommand = require("reflex.core.input.operator").typeCommand
local keycodes = require("reflex.core.keys").keycodes
local announce = require("reflex.core.message.events").announce
local showFailure = require("reflex.core.message.notify").showFailure
local followCommand = require("jump2d.remote.follow").followCommand
local leaveFor = require("jump2d.remote.round-trip").leaveFor
local function put(____bindingPattern0, joinsUndo)
    local register
    local operator
    operator = ____bindingPattern0.operator
    register = ____bindingPattern0.register
    if operator ~= "y" and operator ~= "d" then
        return
    end
    local command = (((joinsUndo and "undojoin | " or "") .. "normal! ") .. (register == "\"" and "" or "\"" .. register)) .. "p"
    local ok, problem = tryCall(function() return vim.api.nvim_eval(("{-> execute('" .. command) .. "')}()") end)
    if not ok then
        showFailure("jump2d", (string.gsub(problem, "^.-(E%d+:)", "%1")))
    end
end
--- Goes there, and types the keys. The user types whatever the command still needs.
function ____exports.runRemotely(____bindingPattern0, ____bindingPattern1)
    local input
    local keys
    local position
    local window
    window = ____bindingPattern0.window
    position = ____bindingPattern0.position
    keys = ____bindingPattern0.keys
    input = ____bindingPattern0.input
    if input == nil then
        input = ""
    end
    local paste
    paste = ____bindingPattern1.paste
    local function leave()
        local tick = vim.api.nvim_buf_get_changedtick(0)
        local comeBack = leaveFor(window, position)
        return function(yank)
            comeBack()
            if paste and yank then
                put(
                    yank,
                    vim.api.nvim_buf_get_changedtick(0) ~= tick
                )
            end
            announce("Jump2dReturn", {register = yank and yank.register})
        end
    end
    followCommand(leave, keys .. input ~= "")
    vim.api.nvim_feedkeys(
        keycodes(input),
        "im",
        false
    )
    typeCommand(keys)
end
return ____exports
