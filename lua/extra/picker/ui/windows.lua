-- Generated from src/extra/picker/ui/windows.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local floats
local ____compat = require("reflex.compat")
local canCloseFloats = ____compat.canCloseFloats
local ____interrupt = require("reflex.input.interrupt")
local despiteInterrupt = ____interrupt.despiteInterrupt
local ____notify = require("reflex.notify")
local throwError = ____notify.throwError
local ____compat = require("extra.compat")
local settleFloats = ____compat.settleFloats
function ____exports.closeWindows()
    despiteInterrupt(function()
        for window in pairs(floats) do
            if vim.api.nvim_win_is_valid(window) then
                vim.api.nvim_win_close(window, true)
            end
            floats[window] = nil
        end
    end)
end
--- The prompt and the rule under it.
local HEADER_ROWS = 2
local FRAME_ZINDEX = 250
local LOCAL = {scope = "local"}
--- With 'virtualedit', a short line under the cursor does not stop the window from scrolling sideways.
local PLAIN = {
    wrap = false,
    foldenable = false,
    scrollbind = false,
    cursorbind = false,
    scrolloff = 0,
    sidescrolloff = 0,
    virtualedit = "all"
}
floats = {}
local function frameConfig(style)
    local ____vim_o_0 = vim.o
    local columns = ____vim_o_0.columns
    local lines = ____vim_o_0.lines
    local cmdheight = ____vim_o_0.cmdheight
    local own = type(style.config) == "function" and style.config() or style.config or ({})
    local function fit(wanted, least, room)
        return math.max(
            least,
            math.min(
                math.floor(wanted),
                room - 2
            )
        )
    end
    local width = fit(
        own.width or math.max(columns * 0.8, 78),
        1,
        columns
    )
    local height = fit(
        own.height or math.max(lines * 0.6, 14),
        HEADER_ROWS + 1,
        lines - cmdheight
    )
    local row = math.floor((lines - cmdheight - height - 2) / 2)
    local col = math.floor((columns - width - 2) / 2)
    local centred = {
        relative = "editor",
        row = row,
        col = col,
        border = "single",
        zindex = FRAME_ZINDEX
    }
    return __TS__ObjectAssign({}, centred, own, {width = width, height = height, focusable = false})
end
local function bodyConfig(frame)
    local ____vim_api_nvim_win_get_config_result_1 = vim.api.nvim_win_get_config(frame)
    local width = ____vim_api_nvim_win_get_config_result_1.width
    local height = ____vim_api_nvim_win_get_config_result_1.height
    if height == nil then
        height = 0
    end
    local zindex = ____vim_api_nvim_win_get_config_result_1.zindex
    if zindex == nil then
        zindex = 0
    end
    local inside = {
        win = frame,
        row = HEADER_ROWS,
        col = 0,
        width = width,
        height = math.max(height - HEADER_ROWS, 1)
    }
    return __TS__ObjectAssign({relative = "win"}, inside, {border = "none", zindex = zindex + 1, focusable = false})
end
local function setOption(window, name, value)
    vim.api.nvim_win_call(
        window,
        function()
            if vim.api.nvim_get_option_value(name, LOCAL) ~= value then
                vim.api.nvim_set_option_value(name, value, LOCAL)
            end
        end
    )
end
function ____exports.showBusy(window, isBusy)
    setOption(window, "winhighlight", "NormalFloat:MiniPickNormal,FloatBorder:MiniPickBorder" .. (isBusy and "Busy" or ""))
end
--- Opens a float on a new buffer, which goes when the float does.
local function openFloat(config)
    local buffer = vim.api.nvim_create_buf(false, true)
    local options = vim.bo[buffer]
    options.bufhidden = "wipe"
    options.undolevels = -1
    local isOpen, window = pcall(function() return vim.api.nvim_open_win(
        buffer,
        false,
        __TS__ObjectAssign({}, config, {style = "minimal", noautocmd = true})
    ) end)
    if not isOpen then
        vim.api.nvim_buf_delete(buffer, {force = true})
        throwError("extra", "the picker's window cannot open: " .. window)
    end
    floats[window] = true
    for name, value in pairs(PLAIN) do
        setOption(window, name, value)
    end
    ____exports.showBusy(window, false)
    return window
end
function ____exports.openWindows(style)
    if not canCloseFloats() then
        throwError("extra", "this Neovim cannot show a picker over the Command-line window")
    end
    local ok, result = pcall(function()
        local frame = openFloat(frameConfig(style))
        settleFloats()
        return {
            frame = frame,
            body = openFloat(bodyConfig(frame))
        }
    end)
    if ok then
        return result
    end
    ____exports.closeWindows()
    error(result, 0)
end
function ____exports.areOpen(____bindingPattern0)
    local body
    local frame
    frame = ____bindingPattern0.frame
    body = ____bindingPattern0.body
    return vim.api.nvim_win_is_valid(frame) and vim.api.nvim_win_is_valid(body)
end
function ____exports.fitToScreen(____bindingPattern0, style)
    local body
    local frame
    frame = ____bindingPattern0.frame
    body = ____bindingPattern0.body
    vim.api.nvim_win_set_config(
        frame,
        frameConfig(style)
    )
    settleFloats()
    vim.api.nvim_win_set_config(
        body,
        bodyConfig(frame)
    )
end
--- Starts the body afresh, so that nothing a preview did to its buffer or window is left.
function ____exports.renewBody(windows)
    vim.api.nvim_win_close(windows.body, true)
    windows.body = openFloat(bodyConfig(windows.frame))
end
function ____exports.scrollBody(____bindingPattern0, rows)
    local body
    body = ____bindingPattern0.body
    vim.api.nvim_win_call(
        body,
        function()
            local lastTop = vim.fn.line("$") - math.abs(rows) + 1
            local topline = math.max(
                1,
                math.min(
                    vim.fn.line("w0") + rows,
                    lastTop
                )
            )
            vim.fn.winrestview({topline = topline, lnum = topline})
        end
    )
end
return ____exports
