-- Generated from src/extra/picker/ui/windows.ts by `npm run build`. Do not edit.
local __TS__ObjectAssign = require("reflex.lualib").__TS__ObjectAssign
local ____exports = {}
local closeFloat, floats
local ____compat = require("reflex.core.compat")
local canCloseFloats = ____compat.canCloseFloats
local has = ____compat.has
local despiteInterrupt = require("reflex.core.errors").despiteInterrupt
local throwError = require("reflex.core.message.notify").throwError
local settleFloats = require("extra.compat").settleFloats
local ____paint = require("extra.picker.ui.paint")
local borderGroup = ____paint.borderGroup
local orNormal = ____paint.orNormal
function closeFloat(window)
    if vim.api.nvim_win_is_valid(window) then
        vim.api.nvim_win_close(window, true)
    end
    floats[window] = nil
end
function ____exports.closeWindows()
    despiteInterrupt(function()
        for window in pairs(floats) do
            closeFloat(window)
        end
    end)
end
--- The prompt and the rule under it.
local HEADER_ROWS = 2
local WIDE_FRAME, WIDE_SCREEN = 96, 120
local LIST_SHARE = 0.55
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
    local usualWidth = columns < WIDE_SCREEN and WIDE_FRAME - 1 or math.max(columns * 0.85, WIDE_SCREEN - 2)
    local width = fit(own.width or usualWidth, 1, columns)
    local height = fit(
        own.height or math.max(lines * 0.7, 14),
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
local function listWidth(frame, hasSide)
    return math.floor(vim.api.nvim_win_get_width(frame) * (hasSide and LIST_SHARE or 1))
end
local function bodyConfig(frame, hasSide)
    local ____vim_api_nvim_win_get_config_result_1 = vim.api.nvim_win_get_config(frame)
    local height = ____vim_api_nvim_win_get_config_result_1.height
    if height == nil then
        height = 0
    end
    local zindex = ____vim_api_nvim_win_get_config_result_1.zindex
    if zindex == nil then
        zindex = 0
    end
    local size = {
        width = listWidth(frame, hasSide),
        height = math.max(height - HEADER_ROWS, 1)
    }
    local inside = __TS__ObjectAssign({win = frame, row = HEADER_ROWS, col = 0}, size)
    return __TS__ObjectAssign({relative = "win"}, inside, {border = "none", zindex = zindex + 1, focusable = false})
end
local function sideConfig(frame)
    local col = listWidth(frame, true)
    local rule = vim.api.nvim_strwidth("│") == 1 and "│" or "|"
    local width = math.max(
        listWidth(frame, false) - col - 1,
        1
    )
    return __TS__ObjectAssign(
        {},
        bodyConfig(frame, true),
        {col = col, width = width, border = {
            "",
            "",
            "",
            "",
            "",
            "",
            "",
            rule
        }}
    )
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
    setOption(
        window,
        "winhighlight",
        (("NormalFloat:" .. orNormal("MiniPickNormal")) .. ",FloatBorder:") .. borderGroup(isBusy)
    )
end
--- Numbers the lines from `first`, or not at all. Before 0.9, they can only be numbered from 1.
function ____exports.numberLines(window, first)
    setOption(window, "number", first == 1 or first ~= nil and has.statuscolumn)
    if has.statuscolumn then
        setOption(
            window,
            "statuscolumn",
            first == nil and "" or ("%=%{v:virtnum?'':v:lnum+" .. tostring(first - 1)) .. "} "
        )
    end
end
--- Scrolled sideways to a match far to the right, a preview would show little else. Too far, wrapping would hide it.
function ____exports.wrapIfScrolled(window)
    local leftcol = vim.api.nvim_win_call(
        window,
        function() return vim.fn.winsaveview().leftcol end
    )
    local cells = vim.api.nvim_win_get_width(window) * vim.api.nvim_win_get_height(window)
    if leftcol == 0 or leftcol > cells / 2 then
        return
    end
    setOption(window, "wrap", true)
    vim.api.nvim_win_call(
        window,
        function() return vim.cmd("silent! normal! zz") end
    )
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
            body = openFloat(bodyConfig(frame, false))
        }
    end)
    if ok then
        return result
    end
    ____exports.closeWindows()
    error(result, 0)
end
function ____exports.areOpen(____bindingPattern0)
    local side
    local body
    local frame
    frame = ____bindingPattern0.frame
    body = ____bindingPattern0.body
    side = ____bindingPattern0.side
    if side == nil then
        side = body
    end
    return vim.api.nvim_win_is_valid(frame) and vim.api.nvim_win_is_valid(body) and vim.api.nvim_win_is_valid(side)
end
function ____exports.hasRoomBeside(____bindingPattern0)
    local frame
    frame = ____bindingPattern0.frame
    return vim.api.nvim_win_get_width(frame) >= WIDE_FRAME
end
function ____exports.fitToScreen(____bindingPattern0, style)
    local side
    local body
    local frame
    frame = ____bindingPattern0.frame
    body = ____bindingPattern0.body
    side = ____bindingPattern0.side
    vim.api.nvim_win_set_config(
        frame,
        frameConfig(style)
    )
    settleFloats()
    vim.api.nvim_win_set_config(
        body,
        bodyConfig(frame, side ~= nil)
    )
    if side ~= nil then
        vim.api.nvim_win_set_config(
            side,
            sideConfig(frame)
        )
    end
end
--- Opens or closes the window beside the body.
function ____exports.setSide(windows, isWanted)
    local ____windows_2 = windows
    local frame = ____windows_2.frame
    local body = ____windows_2.body
    local side = ____windows_2.side
    if isWanted == (side ~= nil) then
        return
    end
    windows.side = isWanted and openFloat(sideConfig(frame)) or nil
    if side ~= nil then
        closeFloat(side)
    end
    vim.api.nvim_win_set_config(
        body,
        bodyConfig(frame, isWanted)
    )
end
--- Starts a window afresh, so that nothing a preview did to it or its buffer is left.
function ____exports.renew(windows, which)
    local ____windows_3 = windows
    local frame = ____windows_3.frame
    local side = ____windows_3.side
    local old = windows[which]
    windows[which] = openFloat(which == "side" and sideConfig(frame) or bodyConfig(frame, side ~= nil))
    closeFloat(old)
end
function ____exports.scrollWindow(window, rows)
    vim.api.nvim_win_call(
        window,
        function()
            local lastTop = vim.fn.line("$") - vim.api.nvim_win_get_height(window) + 1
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
