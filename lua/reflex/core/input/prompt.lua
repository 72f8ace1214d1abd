-- Generated from src/reflex/core/input/prompt.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local uv = require("reflex.core.compat").uv
local ____errors = require("reflex.core.errors")
local unlessInterrupted = ____errors.unlessInterrupted
local withCleanUp = ____errors.withCleanUp
local ENTER = require("reflex.core.keys").ENTER
local newBottomLine = require("reflex.core.message.bottom-line").newBottomLine
local keepEnd = require("reflex.core.message.fit").keepEnd
local typeInto = require("reflex.core.input.line-edit").typeInto
local waitForInput = require("reflex.core.input.wait").waitForInput
local REMINDER_DELAY_MS = 1000
--- The prompt is gone when `run` has ended, however it ends.
function ____exports.withPrompt(run)
    local line = newBottomLine("ReflexPrompt")
    local timer
    local function show(text)
        if timer ~= nil then
            timer:close()
        end
        timer = nil
        if text == nil then
            line.close()
        else
            line.show(keepEnd(
                vim.fn.strtrans(text) .. " ",
                vim.o.columns
            ))
        end
    end
    local function remind(text)
        show(nil)
        timer = uv.new_timer()
        local own = timer
        local function showIfDue()
            return timer == own and unlessInterrupted(function() return show(text) end)
        end
        own:start(
            REMINDER_DELAY_MS,
            0,
            function() return vim.schedule(showIfDue) end
        )
    end
    return withCleanUp(
        function() return run({show = show, remind = remind}) end,
        function() return show(nil) end
    )
end
--- Reads a line that ends with Enter. Returns nil when the user cancels.
function ____exports.readLine(title, isOver)
    return ____exports.withPrompt(function(prompt)
        local text = ""
        do
            while true do
                local input = waitForInput({
                    show = function() return prompt.show(title .. text) end,
                    isOver = isOver
                })
                if not input then
                    return nil
                end
                if input.kind == "key" and input.key == ENTER then
                    return text
                end
                if input.kind == "key" or input.kind == "paste" then
                    text = typeInto(text, input)
                end
            end
        end
    end)
end
return ____exports
