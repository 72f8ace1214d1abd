-- Generated from src/reflex/core/message/bottom-line.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____compat = require("reflex.core.compat")
local canCloseFloats = ____compat.canCloseFloats
local has = ____compat.has
local despiteInterrupt = require("reflex.core.errors").despiteInterrupt
--- Above the messages, which are at 200.
local ZINDEX = 300
local PLAIN = "nowrap nodiff nofoldenable noscrollbind nocursorbind winblend=0 winhighlight= bufhidden=wipe"
local namespace = vim.api.nvim_create_namespace("reflex.bottom_line")
--- The buffers of the lines that are open, from the lowest up.
local stack = {}
function ____exports.isBottomLine(window)
    return __TS__ArrayIncludes(
        stack,
        vim.api.nvim_win_get_buf(window)
    )
end
--- Whether one of these lines hides what is echoed.
function ____exports.coversMessages()
    return has.floatsOnLastRow and #stack >= vim.o.cmdheight
end
local function rowOf(buffer)
    if not __TS__ArrayIncludes(stack, buffer) then
        stack[#stack + 1] = buffer
    end
    local spared = vim.fn.getcmdtype() ~= "" and vim.o.cmdheight or (has.floatsOnLastRow and 0 or 1)
    return vim.o.lines - 1 - spared - __TS__ArrayIndexOf(stack, buffer)
end
function ____exports.newBottomLine(group)
    local buffer
    local shown = ""
    local function close()
        local own = buffer
        if own == nil then
            return
        end
        despiteInterrupt(function()
            for ____, window in ipairs(vim.fn.win_findbuf(own)) do
                vim.cmd(("noautocmd call nvim_win_close(" .. tostring(window)) .. ", 1)")
            end
        end)
        if vim.api.nvim_buf_is_valid(own) then
            pcall(vim.api.nvim_buf_delete, own, {force = true})
        end
        buffer = nil
        if __TS__ArrayIncludes(stack, own) then
            table.remove(
                stack,
                __TS__ArrayIndexOf(stack, own) + 1
            )
        end
    end
    local function draw(text)
        if buffer ~= nil and not vim.api.nvim_buf_is_loaded(buffer) then
            close()
        end
        if buffer == nil then
            buffer = vim.api.nvim_create_buf(false, true)
        end
        local place = {
            relative = "editor",
            row = rowOf(buffer),
            col = 0,
            width = vim.o.columns,
            height = 1
        }
        vim.api.nvim_buf_set_lines(
            buffer,
            0,
            -1,
            false,
            {text}
        )
        for id, hl_group in ipairs({"Normal", group}) do
            vim.api.nvim_buf_set_extmark(
                buffer,
                namespace,
                0,
                0,
                {
                    id = id,
                    priority = id,
                    end_row = 1,
                    hl_eol = true,
                    hl_group = hl_group
                }
            )
        end
        local window = vim.fn.bufwinid(buffer)
        if window ~= -1 then
            vim.api.nvim_win_set_config(window, place)
            return
        end
        local look = {style = "minimal", border = "none", focusable = false, zindex = ZINDEX}
        local opened = vim.api.nvim_open_win(
            buffer,
            false,
            __TS__ObjectAssign({}, place, look, {noautocmd = true})
        )
        vim.fn.win_execute(opened, "noautocmd setlocal " .. PLAIN)
    end
    return {
        show = function(text)
            local wanted = (((tostring(vim.o.lines) .. " ") .. tostring(vim.o.columns)) .. " ") .. text
            if wanted == shown and buffer ~= nil and vim.fn.bufwinid(buffer) ~= -1 then
                return
            end
            shown = wanted
            if canCloseFloats() then
                pcall(draw, text)
            end
        end,
        close = close
    }
end
return ____exports
