-- Generated from src/reflex/core/input/paste.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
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
function ____exports.divertPaste(atEnd)
    local paste = {}
    local text = ""
    local function divert(lines, phase)
        text = text .. table.concat(lines, "\n")
        paste.hasBegun = true
        local hasEnded = phase == WHOLE or phase == LAST_PART
        paste.text = hasEnded and (string.gsub((string.gsub(text, "\n+$", "")), "\n", " ")) or nil
        return phase ~= WHOLE or vim.fn.reg_recording() ~= ""
    end
    atEnd(replacePaste(divert))
    return paste
end
return ____exports
