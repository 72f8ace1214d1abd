-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____input = require("reflex.input")
local keycodes = ____input.keycodes
local readKey = ____input.readKey
local WAKE_KEY = keycodes("<F37>")
local isWaiting = false
function ____exports.waitForKey()
    isWaiting = true
    local key = readKey()
    isWaiting = false
    return key
end
function ____exports.isTypedAhead()
    return vim.fn.getchar(1) ~= 0
end
function ____exports.dropInterrupt()
    pcall(function() return vim.fn.getchar(0) end)
end
function ____exports.endWait()
    if isWaiting then
        vim.api.nvim_feedkeys(WAKE_KEY, "in", false)
    end
    isWaiting = false
end
function ____exports.suspendWait()
    local wasWaiting = isWaiting
    isWaiting = false
    return function()
        isWaiting = wasWaiting
        ____exports.endWait()
    end
end
function ____exports.divertPaste(receive)
    local ____vim_0 = vim
    local paste = ____vim_0.paste
    vim.paste = function(lines)
        receive(table.concat(lines, " "))
        return true
    end
    return function()
        local ____paste_1 = paste
        vim.paste = ____paste_1
        return ____paste_1
    end
end
return ____exports
