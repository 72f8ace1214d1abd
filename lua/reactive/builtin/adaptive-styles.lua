-- Generated from src/reactive/builtin/adaptive-styles.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____rgb = require("reactive.color.rgb")
local blend = ____rgb.blend
local fromPalette = ____rgb.fromPalette
local toPalette = ____rgb.toPalette
local ____merge = require("reactive.preset.merge")
local overlay = ____merge.overlay
local ____theme = require("reactive.color.theme")
local groupColor = ____theme.groupColor
local isDark = ____theme.isDark
local normalColor = ____theme.normalColor
local themeGroup = ____theme.themeGroup
local toRgb = ____theme.toRgb
local ____accents = require("reactive.builtin.accents")
local chooseAccents = ____accents.chooseAccents
local DISTINCT = ____accents.DISTINCT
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
    return chooseAccents(
        given,
        suggested,
        candidates,
        isDark()
    )
end
--- Normal without 'termguicolors', which may look nothing like Normal with it.
local function terminalColors()
    local ____themeGroup_result_4 = themeGroup("Normal")
    local ctermfg = ____themeGroup_result_4.ctermfg
    local ctermbg = ____themeGroup_result_4.ctermbg
    local text, background = unpack(
        isDark() and ({253, 233}) or ({234, 231}),
        1,
        2
    )
    return {
        text = fromPalette(tonumber(ctermfg) or text),
        background = fromPalette(tonumber(ctermbg) or background)
    }
end
local function isSelection(name)
    return name == "visual" or name == "select"
end
local function normalColors(options)
    local ____temp_5
    if options.background == nil then
        ____temp_5 = nil
    else
        ____temp_5 = toRgb(options.background, "bg")
    end
    local given = ____temp_5
    return {
        text = normalColor("fg"),
        background = given or normalColor("bg")
    }
end
function ____exports.shadesByAccent(options)
    local normal = normalColors(options)
    local accents = readAccents(options)
    local ____vim_o_termguicolors_6
    if vim.o.termguicolors then
        ____vim_o_termguicolors_6 = nil
    else
        ____vim_o_termguicolors_6 = terminalColors()
    end
    local terminal = ____vim_o_termguicolors_6
    local shades = {}
    local distinct = {normal.background}
    local taken = {}
    for ____, names in ipairs({DISTINCT, OTHER_ACCENTS}) do
        for ____, name in ipairs(names) do
            do
                local __continue12
                repeat
                    local accent = accents[name]
                    if accent == nil then
                        __continue12 = true
                        break
                    end
                    local ____temp_7
                    if type(options.opacity) == "table" then
                        ____temp_7 = options.opacity[name]
                    else
                        ____temp_7 = options.opacity
                    end
                    local chosen = ____temp_7
                    local opacity = (chosen or DEFAULT_OPACITY) * (isSelection(name) and SELECTION_STRENGTH or 1)
                    local ____opt_8 = options.accents
                    local mix = (____opt_8 and ____opt_8[name]) == nil and vividBlend or blend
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
                    __continue12 = true
                until true
                if not __continue12 then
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
local function textOn(background, accent, normal)
    local fg = foreground(accent, background, normal)
    return {
        fg = fg,
        ctermfg = toPalette(fg)
    }
end
function ____exports.windowStyles(name, shades, options)
    if shades[name] == nil then
        return {}
    end
    local ____options_10 = options
    local parts = ____options_10.parts
    if parts == nil then
        parts = {}
    end
    local number_style = ____options_10.number_style
    if number_style == nil then
        number_style = {}
    end
    local ____temp_11 = {
        shades[name],
        normalColors(options)
    }
    local accent = ____temp_11[1].accent
    local tint = ____temp_11[1].tint
    local tintColor = ____temp_11[1].tintColor
    local normal = ____temp_11[2]
    local styles = isSelection(name) and ({}) or lineStyles(parts, tint)
    if isSelection(name) and parts.selection ~= false then
        styles.Visual = tint
    end
    if parts.number ~= false then
        local colors = styles.CursorLine == nil and textOn(normal.background, accent, normal) or overlay(
            tint,
            textOn(tintColor, accent, normal)
        )
        styles.CursorLineNr = overlay(
            overlay(colors, {extend = true, reverse = false}),
            number_style
        )
    end
    return styles
end
function ____exports.globalStyles(name, shades, options)
    if shades[name] == nil then
        return {}
    end
    local ____temp_12 = {
        options,
        normalColors(options)
    }
    local parts = ____temp_12[1].parts
    if parts == nil then
        parts = {}
    end
    local normal = ____temp_12[2]
    local styles = {}
    local plain = textOn(normal.background, shades[name].accent, normal)
    if parts.cursor ~= false then
        styles.ReactiveCursor = {fg = normal.background, bg = plain.fg, ctermbg = plain.ctermfg}
    end
    local hasMessage = isSelection(name) or name == "insert" or name == "replace" or name == "terminal"
    if parts.modemsg ~= false and hasMessage then
        styles.ModeMsg = overlay(plain, {bold = true})
    end
    return styles
end
function ____exports.inactiveStyles(options)
    local ____temp_13 = {
        options,
        normalColors(options)
    }
    local parts = ____temp_13[1].parts
    if parts == nil then
        parts = {}
    end
    local normal = ____temp_13[2]
    if parts.inactive == false then
        return {}
    end
    local usual = groupColor("CursorLine", "bg") or blend(normal.text, normal.background, 0.1)
    local styles = lineStyles(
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
        styles.CursorLineNr = {link = "LineNr"}
    end
    return styles
end
return ____exports
