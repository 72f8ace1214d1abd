-- Generated from src/reflex/input/prompt.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____compat = require("reflex.compat")
local uv = ____compat.uv
local ____bottom_2Dline = require("reflex.message.bottom-line")
local newBottomLine = ____bottom_2Dline.newBottomLine
local ____fit = require("reflex.message.fit")
local keepEnd = ____fit.keepEnd
local ____try = require("reflex.try")
local withCleanUp = ____try.withCleanUp
local ____interrupt = require("reflex.input.interrupt")
local unlessInterrupted = ____interrupt.unlessInterrupted
local ____keycodes = require("reflex.input.keycodes")
local ENTER = ____keycodes.ENTER
local ____line_2Dedit = require("reflex.input.line-edit")
local typeInto = ____line_2Dedit.typeInto
local ____wait = require("reflex.input.wait")
local waitForInput = ____wait.waitForInput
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
