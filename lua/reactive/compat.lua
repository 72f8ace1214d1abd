-- Generated from src/reactive/compat.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____mode = require("reflex.mode")
local currentMode = ____mode.currentMode
local isOperatorPending = ____mode.isOperatorPending
local ____compat = require("reflex.compat")
local has = ____compat.has
--- The groups that 0.7 allows in 'winhighlight', in the spelling that it requires.
local INTERFACE_GROUPS = ((((" ColorColumn Conceal Cursor CursorColumn CursorLine CursorLineFold CursorLineNr CursorLineSign DiffAdd DiffChange" .. " DiffDelete DiffText Directory EndOfBuffer ErrorMsg FloatBorder FoldColumn Folded IncSearch LineNr LineNrAbove") .. " LineNrBelow ModeMsg MoreMsg MsgArea MsgSeparator NonText Normal NormalFloat NormalNC Pmenu PmenuSbar PmenuSel") .. " PmenuThumb Question QuickFixLine Search SignColumn SpecialKey SpellBad SpellCap SpellLocal SpellRare StatusLine") .. " StatusLineNC TabLine TabLineFill TabLineSel TermCursor TermCursorNC Title VertSplit Visual VisualNC WarningMsg") .. " Whitespace WildMenu WinSeparator "
--- Fires when Neovim has done what it was asked, or as near to that as there is.
____exports.IDLE_EVENT = has.safeState and "SafeState" or "CursorMoved"
--- The group as 'winhighlight' takes it, unless it would refuse the group.
function ____exports.remappable(group)
    if has.modernHighlights then
        return group
    end
    local before = (string.find(
        string.lower(INTERFACE_GROUPS),
        (" " .. string.lower(group)) .. " ",
        nil,
        true
    ) or 0) - 1
    local ____temp_0
    if before < 0 then
        ____temp_0 = nil
    else
        ____temp_0 = string.sub(INTERFACE_GROUPS, before + 2, before + 1 + #group)
    end
    return ____temp_0
end
function ____exports.isGroupName(name)
    return has.modernHighlights or (string.match(name, "[^%w_]")) == nil
end
function ____exports.getWindowOption(window, name, scope)
    if scope == nil then
        scope = "local"
    end
    if scope == "local" then
        return vim.wo[window][name]
    end
    return vim.api.nvim_win_call(
        window,
        function() return vim.api.nvim_get_option_value(name, {scope = scope}) end
    )
end
function ____exports.setWindowOption(window, name, value, scope)
    if scope == nil then
        scope = "local"
    end
    if has.safeState and scope == "local" then
        vim.api.nvim_set_option_value(name, value, {scope = scope, win = window})
        return
    end
    vim.api.nvim_win_call(
        window,
        function()
            local ____vim_fn_winsaveview_result_1 = vim.fn.winsaveview()
            local curswant = ____vim_fn_winsaveview_result_1.curswant
            vim.api.nvim_set_option_value(name, value, {scope = scope})
            vim.fn.winrestview({curswant = curswant})
        end
    )
end
local function readLegacyGroup(name, id)
    if vim.fn.synIDtrans(id) ~= id then
        local link = string.match(
            vim.fn.execute("highlight " .. name),
            "links to (%S+)"
        )
        if link ~= nil then
            return {link = link}
        end
    end
    local function read(rgb)
        local attributes = vim.api.nvim_get_hl_by_name(name, rgb)
        attributes[true] = nil
        return attributes
    end
    local gui, cterm = read(true), read(false)
    local ____temp_2 = {gui.foreground, gui.background, gui.special}
    gui.fg = ____temp_2[1]
    gui.bg = ____temp_2[2]
    gui.sp = ____temp_2[3]
    local ____temp_3 = {cterm.foreground, cterm.background, cterm}
    gui.ctermfg = ____temp_3[1]
    gui.ctermbg = ____temp_3[2]
    gui.cterm = ____temp_3[3]
    local ____gui_8 = gui
    local ____gui_7 = gui
    local ____gui_6 = gui
    local ____cterm_5 = cterm
    local ____cterm_4 = cterm
    cterm.blend = nil
    ____cterm_4.background = nil
    ____cterm_5.foreground = nil
    ____gui_6.special = nil
    ____gui_7.background = nil
    ____gui_8.foreground = nil
    if (next(cterm)) == nil then
        gui.cterm = nil
    end
    return gui
end
--- The global definition of a group, with numbers for colours. A link is not followed.
function ____exports.readGroup(name)
    local id = vim.fn.hlID(name)
    if id == 0 then
        return {}
    end
    return vim.api.nvim_get_hl == nil and readLegacyGroup(name, id) or vim.api.nvim_get_hl(0, {name = name})
end
--- Defines a group that the interface may be using.
function ____exports.writeGroup(name, definition)
    vim.api.nvim_set_hl(0, name, definition)
    if not has.modernHighlights then
        vim.cmd("highlight ReactiveRedraw ctermfg=1 | highlight clear ReactiveRedraw")
    end
    if not has.freshModeMessage and string.lower(name) == "modemsg" then
        vim.cmd("noautocmd let &pumblend = &pumblend")
    end
end
--- Whether the screen stays as it is in this mode until someone asks for a redraw.
function ____exports.waitsWithoutRedraw(mode)
    return mode == "c" or mode == "cr" or not has.safeState and isOperatorPending(mode)
end
local answeredPrompt = false
local keyWasRead = false
--- Before 0.10, each event that arrives while an operator waits shows as a visit to Normal mode.
function ____exports.isFalseModeChange(from, to)
    if has.safeState then
        return false
    end
    local isFalse = not keyWasRead and to == "n" and isOperatorPending(from)
    keyWasRead = false
    return isFalse
end
--- Whether messages have scrolled the screen, so that a redraw would wipe them.
function ____exports.showsMessages()
    if has.safeState then
        return vim.fn.state("s") ~= ""
    end
    return answeredPrompt or (string.match(
        vim.fn.getcmdtype(),
        "[@>-]"
    )) ~= nil
end
--- Before 0.10, only keys tell of CTRL-C and of `:` at a prompt. Without `onInterrupt`, stops watching.
function ____exports.watchKeys(onInterrupt)
    if has.safeState then
        return
    end
    local function watch(key)
        keyWasRead = true
        if key == "" then
            if onInterrupt ~= nil then
                onInterrupt()
            end
        end
        local mode = string.sub(
            currentMode(),
            1,
            1
        )
        if mode == "r" then
            answeredPrompt = key == ":"
        elseif mode ~= "c" and key ~= ":" then
            answeredPrompt = false
        elseif key == "\r" or key == "" or key == "" then
            answeredPrompt = false
        end
    end
    local ____vim_on_key_12 = vim.on_key
    local ____temp_11
    if onInterrupt == nil then
        ____temp_11 = nil
    else
        ____temp_11 = watch
    end
    ____vim_on_key_12(
        ____temp_11,
        vim.api.nvim_create_namespace("reflex.reactive")
    )
end
return ____exports
