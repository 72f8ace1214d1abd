-- Generated from src/reflex/core/message/watch.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local __TS__StringIncludes = require("reflex.lualib").__TS__StringIncludes
local ____exports = {}
local has = require("reflex.core.compat").has
local despiteInterrupt = require("reflex.core.errors").despiteInterrupt
local ____enter_2Dprompt = require("reflex.core.message.enter-prompt")
local hasScrolled = ____enter_2Dprompt.hasScrolled
local skipErrorPause = ____enter_2Dprompt.skipErrorPause
local function latestMessage()
    return vim.trim(vim.fn.execute("1messages"))
end
function ____exports.watchMessages(atEnd)
    local known = latestMessage()
    local heldError = ""
    --- Of the latest message, if that came during the wait.
    local group
    --- Stays set if `<C-c>` breaks off the shortening, as the message is no longer new at the next call.
    local isDue = false
    --- Without `state()`, only an emptied `v:errmsg` shows that the same error has come again.
    local function takeError()
        local ____vim_v_0 = vim.v
        local errmsg = ____vim_v_0.errmsg
        if not has.state and errmsg ~= "" then
            heldError, vim.v.errmsg = errmsg, ""
        end
        return errmsg
    end
    local function restoreError()
        if heldError ~= "" and vim.v.errmsg == "" then
            vim.v.errmsg = heldError
        end
    end
    local function shortenMessages(hasAskedForEnter)
        if not isDue then
            isDue = hasAskedForEnter
        end
        if has.state and not isDue and not hasScrolled("") then
            return
        end
        local latest, errmsg = latestMessage(), takeError()
        local isError = errmsg ~= "" and __TS__StringIncludes(latest, errmsg)
        local isNew = latest ~= known or isError
        known = latest
        if isNew then
            group = isError and "ErrorMsg" or "MsgArea"
        end
        if not isDue then
            isDue = (has.state or isNew) and hasScrolled(latest)
        end
        if not isDue then
            return
        end
        skipErrorPause()
        if group ~= nil then
            require("reflex.core.message.display").shorten(latest, group)
        else
            vim.cmd("redraw")
        end
        isDue = false
    end
    takeError()
    atEnd(function() return despiteInterrupt(restoreError) end)
    return shortenMessages
end
return ____exports
