-- Generated from src/reactive/color/groups.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local has = require("reflex.core.compat").has
local SENTINEL = require("reactive.winhighlight").SENTINEL
--- The groups that 0.7 allows in 'winhighlight', in the spelling that it requires.
local INTERFACE_GROUPS = ((((" ColorColumn Conceal Cursor CursorColumn CursorLine CursorLineFold CursorLineNr CursorLineSign DiffAdd DiffChange" .. " DiffDelete DiffText Directory EndOfBuffer ErrorMsg FloatBorder FoldColumn Folded IncSearch LineNr LineNrAbove") .. " LineNrBelow ModeMsg MoreMsg MsgArea MsgSeparator NonText Normal NormalFloat NormalNC Pmenu PmenuSbar PmenuSel") .. " PmenuThumb Question QuickFixLine Search SignColumn SpecialKey SpellBad SpellCap SpellLocal SpellRare StatusLine") .. " StatusLineNC TabLine TabLineFill TabLineSel TermCursor TermCursorNC Title VertSplit Visual VisualNC WarningMsg") .. " Whitespace WildMenu WinSeparator "
local LINE_GROUPS = {
    cursorline = true,
    cursorlinenr = true,
    cursorlinesign = true,
    cursorlinefold = true,
    visual = true
}
--- Whether Neovim uses the group only on the cursor's line, or on those of the selection.
function ____exports.isLineGroup(group)
    return LINE_GROUPS[string.lower(group)] == true
end
function ____exports.isInterfaceGroup(group)
    return (string.find(
        string.lower(INTERFACE_GROUPS .. "CurSearch WinBar WinBarNC "),
        (" " .. string.lower(group)) .. " ",
        nil,
        true
    ) or 0) - 1 >= 0
end
--- For a namespace: a link that leaves it, as those of 'winhighlight' do.
function ____exports.globalLink(group)
    local id = vim.api.nvim_get_hl_id_by_name(group)
    return has.linkGlobal and ({link_global = id}) or ({global_link = id})
end
local groups = {count = 0}
local function exists(id)
    return vim.fn.synIDattr(id, "name", "gui") ~= ""
end
--- Groups are numbered from 1, and never deleted.
function ____exports.countGroups()
    while exists(groups.count + 1) do
        local step = 1
        while exists(groups.count + step * 2) do
            step = step * 2
        end
        groups.count = groups.count + step
    end
    return groups.count
end
--- Every global group, by name. The first `nvim_get_hl(0, {})` of a process takes five times as long as this.
function ____exports.readAllGroups()
    local all = {}
    local nameOf, read, which = vim.fn.synIDattr, vim.api.nvim_get_hl, {id = 0}
    for id = 1, ____exports.countGroups() do
        which.id = id
        all[nameOf(id, "name", "gui")] = read(0, which)
    end
    return all
end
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
    gui.fg, gui.bg, gui.sp = gui.foreground, gui.background, gui.special
    gui.ctermfg, gui.ctermbg, gui.cterm = cterm.foreground, cterm.background, cterm
    local ____gui_5 = gui
    local ____gui_4 = gui
    local ____gui_3 = gui
    local ____cterm_2 = cterm
    local ____cterm_1 = cterm
    cterm.blend = nil
    ____cterm_1.background = nil
    ____cterm_2.foreground = nil
    ____gui_3.special = nil
    ____gui_4.background = nil
    ____gui_5.foreground = nil
    if (next(cterm)) == nil then
        gui.cterm = nil
    end
    return gui
end
local ids = {}
--- The global definition of a group, with numbers for colours. A link is not followed.
function ____exports.readGroup(name)
    local id = ids[name] or vim.fn.hlID(name)
    if id == 0 then
        return {}
    end
    ids[name] = id
    return vim.api.nvim_get_hl == nil and readLegacyGroup(name, id) or vim.api.nvim_get_hl(0, {id = id})
end
--- As `readGroup`, with links followed.
function ____exports.readFinalGroup(name)
    local definition = ____exports.readGroup(name)
    if definition.link == nil then
        return definition
    end
    return ____exports.readGroup(vim.fn.synIDattr(
        vim.fn.synIDtrans(vim.fn.hlID(name)),
        "name",
        "gui"
    ))
end
--- Neovim reads the groups of its interface before each redraw. Setting this option has them read at once.
function ____exports.rereadInterface()
    vim.cmd("noautocmd let &pumblend = &pumblend")
end
--- Defines a group that the interface may be using.
function ____exports.writeGroup(name, definition)
    vim.api.nvim_set_hl(0, name, definition)
    if not has.modernHighlights then
        vim.cmd("highlight ReactiveRedraw ctermfg=1 | highlight clear ReactiveRedraw")
    end
    if not has.freshModeMessage and string.lower(name) == "modemsg" then
        ____exports.rereadInterface()
    end
end
function ____exports.groupsWereCleared()
    return not ____exports.readGroup(SENTINEL).bold
end
return ____exports
