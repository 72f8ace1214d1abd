-- Generated from src/reflex/core/input/paste.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local withCleanUp = require("reflex.core.errors").withCleanUp
local WHOLE = -1
local LAST_PART = 3
--- Returns a function that undoes it. If a plugin has wrapped ours by then, ours stays, and passes each paste on.
local function replacePaste(replacement)
    local earlier = vim.paste
    local handler = replacement
    local function own(lines, phase)
        return handler(lines, phase)
    end
    vim.paste = own
    return function()
        handler = earlier
        if vim.paste == own then
            vim.paste = earlier
        end
    end
end
--- Calls `listen` before each paste. Returns a function that ends this.
function ____exports.beforePaste(listen)
    local ____vim_0 = vim
    local paste = ____vim_0.paste
    return replacePaste(function(lines, phase)
        listen()
        return paste(lines, phase)
    end)
end
--- Runs `wait`, and tells `receive` of a paste each time that more of it arrives.
function ____exports.divertingPaste(receive, wait)
    local text = ""
    local function divert(lines, phase)
        text = text .. table.concat(lines, "\n")
        local isComplete = phase == WHOLE or phase == LAST_PART
        receive({text = (string.gsub((string.gsub(text, "\n+$", "")), "\n", " ")), isComplete = isComplete})
        return phase ~= WHOLE or vim.fn.reg_recording() ~= ""
    end
    return withCleanUp(
        wait,
        replacePaste(divert)
    )
end
return ____exports
