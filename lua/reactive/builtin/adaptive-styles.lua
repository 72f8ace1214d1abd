-- Generated from src/reactive/builtin/adaptive-styles.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____palette = require("reflex.core.color.palette")
local blend = ____palette.blend
local fromPalette = ____palette.fromPalette
local toPalette = ____palette.toPalette
local paletteTint = require("reactive.color.perception").paletteTint
local ____theme = require("reactive.color.theme")
local groupColor = ____theme.groupColor
local hasCursorLine = ____theme.hasCursorLine
local isDark = ____theme.isDark
local normalColor = ____theme.normalColor
local terminalColors = ____theme.terminalColors
local themeGroup = ____theme.themeGroup
local toRgb = ____theme.toRgb
local overlay = require("reactive.preset.merge").overlay
local ____accents = require("reactive.builtin.accents")
local chooseAccents = ____accents.chooseAccents
local DISTINCT = ____accents.DISTINCT
local ____tints = require("reactive.builtin.tints")
local foreground = ____tints.foreground
local lineTint = ____tints.lineTint
local selectionTint = ____tints.selectionTint
local tintOf = ____tints.tintOf
local vividBlend = ____tints.vividBlend
local DEFAULT_OPACITY = 0.15
--- A selection or a glow must stand out more than a line.
local STRONG = 2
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
local OTHER_ACCENTS = {"visual", "select", "normal", "terminal"}
local function readAccents(____bindingPattern0)
    local accents
    accents = ____bindingPattern0.accents
    if accents == nil then
        accents = {}
    end
    local given = {}
    for name, color in pairs(accents) do
        if color ~= false then
            given[name] = toRgb(color, "fg")
        end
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
local function isSelection(name)
    return name == "visual" or name == "select"
end
local function normalColors(options)
    local ____temp_4
    if options.background == nil then
        ____temp_4 = nil
    else
        ____temp_4 = toRgb(options.background, "bg")
    end
    local given = ____temp_4
    return {
        text = normalColor("fg"),
        background = given or normalColor("bg")
    }
end
--- Returns nil if the scheme's selection has no background, as when it is only reversed.
local function selectionStyle(accent, opacity)
    local ____themeGroup_result_5 = themeGroup("Visual")
    local fg = ____themeGroup_result_5.fg
    local bg = ____themeGroup_result_5.bg
    local reverse = ____themeGroup_result_5.reverse
    local ctermbg = ____themeGroup_result_5.ctermbg
    local ____reverse_6
    if reverse then
        ____reverse_6 = fg
    else
        ____reverse_6 = bg
    end
    local own = ____reverse_6
    if type(own) ~= "number" then
        return nil
    end
    local tint = selectionTint(accent, own, opacity)
    return reverse and ({extend = true, fg = tint}) or ({extend = true, bg = tint, ctermbg = ctermbg})
end
function ____exports.shadesByAccent(options)
    local normal = normalColors(options)
    local accents = readAccents(options)
    local ____vim_o_termguicolors_7
    if vim.o.termguicolors then
        ____vim_o_termguicolors_7 = nil
    else
        ____vim_o_termguicolors_7 = terminalColors()
    end
    local terminal = ____vim_o_termguicolors_7
    local shades = {}
    local usual = {
        normal.background,
        groupColor("CursorLine", "bg") or normal.background
    }
    local distinct = {usual[1], usual[2]}
    local comment = groupColor("Comment", "fg") or normal.text
    local taken = {}
    for ____, names in ipairs({DISTINCT, OTHER_ACCENTS}) do
        for ____, name in ipairs(names) do
            do
                local __continue14
                repeat
                    local accent = accents[name]
                    if accent == nil then
                        __continue14 = true
                        break
                    end
                    local ____temp_8
                    if type(options.opacity) == "table" then
                        ____temp_8 = options.opacity[name]
                    else
                        ____temp_8 = options.opacity
                    end
                    local givenOpacity = ____temp_8
                    local opacity = givenOpacity or DEFAULT_OPACITY
                    local ____opt_9 = options.accents
                    local isGiven = (____opt_9 and ____opt_9[name]) ~= nil
                    if isSelection(name) then
                        shades[name] = {
                            accent = accent,
                            tint = selectionStyle(accent, opacity * (isGiven and STRONG or 1))
                        }
                        __continue14 = true
                        break
                    end
                    local others = names == DISTINCT and distinct or usual
                    local bg = (isGiven or givenOpacity ~= nil) and tintOf(
                        isGiven and blend or vividBlend,
                        accent,
                        opacity,
                        normal,
                        others
                    ) or lineTint(
                        accent,
                        usual[2],
                        normal,
                        comment,
                        others
                    )
                    local ctermbg = terminal and paletteTint(accent, terminal.text, terminal.background, taken)
                    if names == DISTINCT then
                        distinct[#distinct + 1] = bg
                    end
                    if names == DISTINCT and ctermbg ~= nil then
                        taken[ctermbg] = true
                    end
                    shades[name] = {accent = accent, tint = {bg = bg, ctermbg = ctermbg}}
                    __continue14 = true
                until true
                if not __continue14 then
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
--- The accent as text on `behind`, or else on Normal.
local function textOn(____bindingPattern0, accent, normal)
    local ctermbg
    local bg
    bg = ____bindingPattern0.bg
    ctermbg = ____bindingPattern0.ctermbg
    local fg = foreground(
        accent,
        type(bg) == "number" and bg or normal.background
    )
    if vim.o.termguicolors then
        return {
            fg = fg,
            ctermfg = toPalette(fg)
        }
    end
    local shown = type(ctermbg) == "number" and fromPalette(ctermbg) or terminalColors().background
    return {
        fg = fg,
        ctermfg = toPalette(foreground(accent, shown))
    }
end
function ____exports.windowStyles(name, shades, options)
    if shades[name] == nil then
        return {}
    end
    local ____options_11 = options
    local parts = ____options_11.parts
    if parts == nil then
        parts = {}
    end
    local number_style = ____options_11.number_style
    if number_style == nil then
        number_style = {}
    end
    local ____temp_12 = {
        shades[name],
        normalColors(options)
    }
    local accent = ____temp_12[1].accent
    local tint = ____temp_12[1].tint
    local normal = ____temp_12[2]
    local styles = isSelection(name) and ({}) or lineStyles(parts, tint)
    if isSelection(name) and parts.selection ~= false and tint ~= nil then
        styles.Visual = tint
    end
    if parts.number ~= false then
        local colors = overlay(
            styles.CursorLine or ({}),
            textOn(
                styles.CursorLine or themeGroup("CursorLineNr"),
                accent,
                normal
            )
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
    local ____temp_13 = {
        options,
        normalColors(options)
    }
    local parts = ____temp_13[1].parts
    if parts == nil then
        parts = {}
    end
    local normal = ____temp_13[2]
    local styles = {}
    local plain = textOn({}, shades[name].accent, normal)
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
    local ____temp_14 = {
        options,
        normalColors(options)
    }
    local parts = ____temp_14[1].parts
    if parts == nil then
        parts = {}
    end
    local normal = ____temp_14[2]
    if parts.inactive == false and not options.hide_inactive then
        return {}
    end
    local styles = {}
    local usual = groupColor("CursorLine", "bg")
    if options.hide_inactive then
        styles = {CursorLine = {}, CursorLineSign = {link = "SignColumn"}, CursorLineFold = {link = "FoldColumn"}}
    elseif hasCursorLine() then
        local ____lineStyles_17 = lineStyles
        local ____parts_16 = parts
        local ____temp_15
        if usual == nil then
            ____temp_15 = nil
        else
            ____temp_15 = tintOf(
                blend,
                usual,
                0.4,
                normal,
                {}
            )
        end
        styles = ____lineStyles_17(____parts_16, {bg = ____temp_15, ctermbg = "NONE"})
    end
    if parts.number ~= false then
        styles.CursorLineNr = {link = "LineNr"}
    end
    return styles
end
local GLOW_ACCENTS = {
    Yank = "yank",
    Put = "insert",
    Undo = "delete",
    Redo = "change",
    Format = "format"
}
function ____exports.glowStyles(options)
    local shades, normal = ____exports.shadesByAccent(options), normalColors(options)
    local styles = {}
    for operation, name in pairs(GLOW_ACCENTS) do
        local ____shades_name_18 = shades[name]
        local accent = ____shades_name_18.accent
        local tint = ____shades_name_18.tint
        local bg = tintOf(
            vividBlend,
            accent,
            DEFAULT_OPACITY * STRONG,
            normal,
            {normal.background}
        )
        styles["ReactiveGlow" .. operation] = {bg = bg, ctermbg = tint.ctermbg}
    end
    return styles
end
return ____exports
