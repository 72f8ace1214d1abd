-- Generated from src/reflex/core/message/display.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local isBuiltIn = require("reflex.core.compat").isBuiltIn
local unlessInterrupted = require("reflex.core.errors").unlessInterrupted
local currentMode = require("reflex.core.mode").currentMode
local ____bottom_2Dline = require("reflex.core.message.bottom-line")
local coversMessages = ____bottom_2Dline.coversMessages
local newBottomLine = ____bottom_2Dline.newBottomLine
local ____enter_2Dprompt = require("reflex.core.message.enter-prompt")
local hasScrolled = ____enter_2Dprompt.hasScrolled
local isUi2Enlarged = ____enter_2Dprompt.isUi2Enlarged
local shrinkUi2 = ____enter_2Dprompt.shrinkUi2
local withoutEnterPrompt = ____enter_2Dprompt.withoutEnterPrompt
local keepBothEnds = require("reflex.core.message.fit").keepBothEnds
local FLOAT_MS = 4000
--- In a narrow editor, 'showcmd' and 'ruler' can leave too few cells to read, or none.
local LEAST_ECHO_SPACE = 10
local namespace = vim.api.nvim_create_namespace("reflex.message")
--- Closes the float of the latest message.
local latest = {}
local function showInFloat(text, group)
    local timer, onResize
    local ____opt_0 = latest.dismiss
    if ____opt_0 ~= nil then
        ____opt_0()
    end
    local line = newBottomLine(group)
    local dismiss
    dismiss = function()
        if latest.dismiss ~= dismiss or not (pcall(line.close)) then
            return
        end
        latest.dismiss = nil
        vim.on_key(nil, namespace)
        vim.fn.timer_stop(timer)
        pcall(vim.api.nvim_del_autocmd, onResize)
    end
    timer = vim.fn.timer_start(FLOAT_MS, dismiss)
    onResize = vim.api.nvim_create_autocmd("VimResized", {callback = dismiss})
    latest.dismiss = dismiss
    vim.on_key(
        function() return vim.schedule(dismiss) end,
        namespace
    )
    line.show(text)
    vim.cmd("redraw")
end
--- Clears away a message that has scrolled the screen, and shows the gist of it on one line.
function ____exports.shorten(text, group)
    local gist = vim.fn.strtrans(vim.trim((string.gsub((string.gsub(text, "\nstack traceback:.*", "")), "%s*\n%s*", " "))))
    shrinkUi2()
    vim.cmd("redraw")
    if isUi2Enlarged() then
        return
    end
    local hasRoom = not coversMessages() and currentMode() ~= "c" and vim.v.echospace >= LEAST_ECHO_SPACE
    if hasRoom then
        vim.api.nvim_echo(
            {{
                keepBothEnds(gist, vim.v.echospace - 1),
                group
            }},
            false,
            {}
        )
    else
        showInFloat(
            keepBothEnds(gist, vim.o.columns),
            group
        )
    end
end
local function echo(text, level)
    local ____vim_log_levels_2 = vim.log.levels
    local ERROR = ____vim_log_levels_2.ERROR
    local WARN = ____vim_log_levels_2.WARN
    local group = level == ERROR and "ErrorMsg" or (level == WARN and "WarningMsg" or "MsgArea")
    vim.cmd("redraw")
    withoutEnterPrompt(function() return vim.api.nvim_echo({{text, group}}, true, {}) end)
    if hasScrolled(text) or vim.o.cmdheight > 0 and coversMessages() then
        ____exports.shorten(text, group)
    end
end
function ____exports.display(text, level)
    unlessInterrupted(function()
        local ____isBuiltIn_result_3
        if isBuiltIn(vim.notify) then
            ____isBuiltIn_result_3 = echo(text, level)
        else
            ____isBuiltIn_result_3 = vim.notify(text, level)
        end
        return ____isBuiltIn_result_3
    end)
end
return ____exports
