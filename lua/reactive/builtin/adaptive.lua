-- Generated from src/reactive/builtin/adaptive.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____rgb = require("reactive.color.rgb")
local blend = ____rgb.blend
local fromPalette = ____rgb.fromPalette
local toPalette = ____rgb.toPalette
local ____merge = require("reactive.preset.merge")
local overlay = ____merge.overlay
local ____theme = require("reactive.color.theme")
local groupColor = ____theme.groupColor
local normalColor = ____theme.normalColor
local themeGroup = ____theme.themeGroup
local toRgb = ____theme.toRgb
local ____accents = require("reactive.builtin.accents")
local chooseAccents = ____accents.chooseAccents
local DISTINCT = ____accents.DISTINCT
local ____modes = require("reactive.builtin.modes")
local modesByAccent = ____modes.modesByAccent
local ____perception = require("reactive.color.perception")
local paletteTint = ____perception.paletteTint
local ____tints = require("reactive.builtin.tints")
local foreground = ____tints.foreground
local tintOf = ____tints.tintOf
local vividBlend = ____tints.vividBlend
local DEFAULT_OPACITY = 0.15
--- A selection must stand out more than a line.
local SELECTION_STRENGTH = 2
--- Syntax comes first: every scheme sets it, whereas many leave the diagnostics at Neovim's colours.
local SOURCE_GROUPS = "String Function Keyword Statement Type Constant Number Identifier Special PreProc Operator Label Character Title " .. "Directory Error ErrorMsg WarningMsg MoreMsg DiagnosticError DiagnosticWarn DiagnosticInfo DiagnosticHint DiagnosticOk"
--- Where schemes put accents for modes.nvim (as a background) and for modicator.nvim (as a text colour).
local SUGGESTING_GROUPS = {
    insert = {"ModesInsert", "InsertMode"},
    replace = {"ModesReplace", "ReplaceMode"},
    visual = {"ModesVisual", "VisualMode"},
    select = {"ModesSelect", "SelectMode"},
    command = {"ModesCommand", "CommandMode"},
    delete = {"ModesDelete"},
    yank = {"ModesCopy"},
    change = {"ModesChange"},
    format = {"ModesFormat"}
}
local OTHER_ACCENTS = {
    "visual",
    "change",
    "select",
    "command",
    "format",
    "normal",
    "terminal"
}
local function readAccents(____bindingPattern0)
    local accents
    accents = ____bindingPattern0.accents
    if accents == nil then
        accents = {}
    end
    local given = {}
    for name, color in pairs(accents) do
        given[name] = toRgb(color, "fg")
    end
    local suggested = {}
    for name, ____temp_3 in pairs(SUGGESTING_GROUPS) do
        local text
        local background
        background = ____temp_3[1]
        text = ____temp_3[2]
        local ____name_2 = name
        local ____groupColor_result_1 = groupColor(background, "bg")
        if ____groupColor_result_1 == nil then
            local ____temp_0
            if text == nil then
                ____temp_0 = nil
            else
                ____temp_0 = groupColor(text, "fg")
            end
            ____groupColor_result_1 = ____temp_0
        end
        suggested[____name_2] = ____groupColor_result_1
    end
    local candidates = {}
    for group in string.gmatch(SOURCE_GROUPS, "%a+") do
        local color = groupColor(group, "fg")
        if color ~= nil then
            candidates[#candidates + 1] = color
        end
    end
    return chooseAccents(given, suggested, candidates, vim.o.background == "dark")
end
--- Normal without 'termguicolors', which may look nothing like Normal with it.
local function terminalColors()
    local ____themeGroup_result_4 = themeGroup("Normal")
    local ctermfg = ____themeGroup_result_4.ctermfg
    local ctermbg = ____themeGroup_result_4.ctermbg
    local text, background = unpack(vim.o.background == "dark" and ({253, 233}) or ({234, 231}), 1, 2)
    return {
        text = fromPalette(tonumber(ctermfg) or text),
        background = fromPalette(tonumber(ctermbg) or background)
    }
end
local function isSelection(name)
    return name == "visual" or name == "select"
end
local function shadesByAccent(options, normal)
    local accents = readAccents(options)
    local ____vim_o_termguicolors_5
    if vim.o.termguicolors then
        ____vim_o_termguicolors_5 = nil
    else
        ____vim_o_termguicolors_5 = terminalColors()
    end
    local terminal = ____vim_o_termguicolors_5
    local shades = {}
    local distinct = {normal.background}
    local taken = {}
    for ____, names in ipairs({DISTINCT, OTHER_ACCENTS}) do
        for ____, name in ipairs(names) do
            do
                local __continue11
                repeat
                    local accent = accents[name]
                    if accent == nil then
                        __continue11 = true
                        break
                    end
                    local ____temp_6
                    if type(options.opacity) == "table" then
                        ____temp_6 = options.opacity[name]
                    else
                        ____temp_6 = options.opacity
                    end
                    local chosen = ____temp_6
                    local opacity = (chosen or DEFAULT_OPACITY) * (isSelection(name) and SELECTION_STRENGTH or 1)
                    local ____opt_7 = options.accents
                    local mix = (____opt_7 and ____opt_7[name]) == nil and vividBlend or blend
                    local bg = tintOf(
                        mix,
                        accent,
                        opacity,
                        normal,
                        names == DISTINCT and distinct or ({normal.background})
                    )
                    local ctermbg = terminal and paletteTint(accent, terminal.text, terminal.background, taken)
                    if names == DISTINCT then
                        distinct[#distinct + 1] = bg
                    end
                    if names == DISTINCT and ctermbg ~= nil then
                        taken[ctermbg] = true
                    end
                    shades[name] = {accent = accent, tint = {bg = bg, ctermbg = ctermbg}, tintColor = bg}
                    __continue11 = true
                until true
                if not __continue11 then
                    break
                end
            end
        end
    end
    return shades
end
--- The cursor line and the cells beside it.
local function lineStyles(parts, tint)
    local styles = {}
    if parts.cursorline == false then
        return styles
    end
    styles.CursorLine = tint
    if parts.sign ~= false then
        styles.CursorLineSign = overlay(tint, {extend = true, reverse = false})
    end
    if parts.fold ~= false then
        styles.CursorLineFold = overlay(tint, {extend = true, reverse = false})
    end
    return styles
end
local function accentRule(name, shades, normal, options)
    local ____options_9 = options
    local parts = ____options_9.parts
    if parts == nil then
        parts = {}
    end
    local number_style = ____options_9.number_style
    if number_style == nil then
        number_style = {}
    end
    local ____shades_10 = shades
    local accent = ____shades_10.accent
    local tint = ____shades_10.tint
    local function textOn(background)
        local fg = foreground(accent, background, normal)
        return {
            fg = fg,
            ctermfg = toPalette(fg)
        }
    end
    local winhl = isSelection(name) and ({}) or lineStyles(parts, tint)
    if isSelection(name) and parts.selection ~= false then
        winhl.Visual = tint
    end
    if parts.number ~= false then
        local colors = winhl.CursorLine == nil and textOn(normal.background) or overlay(
            tint,
            textOn(shades.tintColor)
        )
        winhl.CursorLineNr = overlay(
            overlay(colors, {extend = true, reverse = false}),
            number_style
        )
    end
    local hl = {}
    local plain = textOn(normal.background)
    if parts.cursor ~= false then
        hl.ReactiveCursor = {fg = normal.background, bg = plain.fg, ctermbg = plain.ctermfg}
    end
    local hasMessage = isSelection(name) or name == "insert" or name == "replace" or name == "terminal"
    if parts.modemsg ~= false and hasMessage then
        hl.ModeMsg = overlay(plain, {bold = true})
    end
    return {winhl = winhl, hl = hl}
end
local function quietRule(____bindingPattern0, normal)
    local parts
    parts = ____bindingPattern0.parts
    if parts == nil then
        parts = {}
    end
    if parts.inactive == false then
        return {}
    end
    local usual = groupColor("CursorLine", "bg") or blend(normal.text, normal.background, 0.1)
    local winhl = lineStyles(
        parts,
        {
            bg = tintOf(
                blend,
                usual,
                0.4,
                normal,
                {}
            ),
            ctermbg = "NONE"
        }
    )
    if parts.number ~= false then
        winhl.CursorLineNr = {link = "LineNr"}
    end
    return {winhl = winhl}
end
local function ignoring(rules, ignore)
    local isIgnored = type(ignore) == "function" and ignore or (function(_, buffer) return vim.tbl_contains(ignore, vim.bo[buffer].filetype) end)
    local function hl()
        return isIgnored(
            vim.api.nvim_get_current_win(),
            vim.api.nvim_get_current_buf()
        )
    end
    return overlay(rules, {skip_window = isIgnored, skip = {hl = hl}})
end
function ____exports.makeAdaptive(options)
    local ____temp_11
    if options.background == nil then
        ____temp_11 = nil
    else
        ____temp_11 = toRgb(options.background, "bg")
    end
    local given = ____temp_11
    local normal = {
        text = normalColor("fg"),
        background = given or normalColor("bg")
    }
    local shadesOf = shadesByAccent(options, normal)
    local modes = modesByAccent(function(name)
        local shades = shadesOf[name]
        return shades and accentRule(name, shades, normal, options)
    end)
    local inactive = quietRule(options, normal)
    local ____temp_12 = options.parts or ({})
    local cursorline = ____temp_12.cursorline
    local number = ____temp_12.number
    local set_cursorline = cursorline ~= false or number ~= false
    local rules = {
        modes = modes,
        inactive = inactive,
        states = {unfocused = inactive},
        set_cursorline = set_cursorline,
        set_cursor = true
    }
    return options.ignore == nil and rules or ignoring(rules, options.ignore)
end
return ____exports
