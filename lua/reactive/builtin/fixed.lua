-- Generated from src/reactive/builtin/fixed.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____modes = require("reactive.builtin.modes")
local lazyRule = ____modes.lazyRule
local modesByAccent = ____modes.modesByAccent
local PALETTES = {dark = {
    insert = {"#7fd99a", 114, "#173626", 22},
    replace = {"#f590c8", 211, "#42203a", 53},
    visual = {"#b9a0ff", 141, "#3d3266", 54},
    select = {"#6fd6d6", 80, "#17474d", 23},
    delete = {"#ff8585", 210, "#4a1e22", 52},
    yank = {"#f0cc66", 221, "#3f3514", 58},
    change = {"#7fb8ff", 111, "#1a2f52", 17},
    format = {"#f2a56e", 215, "#422a18", 238}
}, light = {
    insert = {"#17692f", 22, "#c9ecd0", 194},
    replace = {"#a11e6c", 125, "#f7d0ea", 225},
    visual = {"#6438c2", 56, "#d5c8f7", 183},
    select = {"#06666e", 23, "#b3e3e6", 159},
    delete = {"#b01e28", 124, "#f9cdcd", 224},
    yank = {"#755700", 94, "#f3e6ad", 230},
    change = {"#1756b3", 25, "#c8dcfa", 189},
    format = {"#96450b", 130, "#f8d9bd", 223}
}}
local function byAccent(kind, stylesFor)
    return modesByAccent(function(accent)
        if PALETTES.dark[accent] == nil then
            return nil
        end
        return lazyRule({[kind] = function() return stylesFor(
            PALETTES[require("reactive.color.theme").isDark() and "dark" or "light"][accent],
            accent
        ) end})
    end)
end
local function inactiveStyles()
    local quiet = require("reactive.color.theme").isDark() and ({bg = "#202226", ctermbg = 234}) or ({bg = "#e8e9ed", ctermbg = 255})
    return {
        CursorLine = require("reactive.color.theme").hasCursorLine() and quiet or nil,
        CursorLineNr = {link = "LineNr"}
    }
end
function ____exports.cursorline()
    local modes = byAccent(
        "winhl",
        function(____bindingPattern0, accent)
            local ctermbg
            local bg
            local ctermfg
            local fg
            fg = ____bindingPattern0[1]
            ctermfg = ____bindingPattern0[2]
            bg = ____bindingPattern0[3]
            ctermbg = ____bindingPattern0[4]
            if accent == "visual" or accent == "select" then
                return {Visual = {bg = bg, ctermbg = ctermbg}, CursorLineNr = {fg = fg, ctermfg = ctermfg}}
            end
            return {CursorLine = {bg = bg, ctermbg = ctermbg}, CursorLineNr = {fg = fg, ctermfg = ctermfg, bg = bg, ctermbg = ctermbg}}
        end
    )
    return {
        modes = modes,
        inactive = lazyRule({winhl = inactiveStyles}),
        set_cursorline = true,
        yields = true
    }
end
function ____exports.cursor()
    local modes = byAccent(
        "hl",
        function(____bindingPattern0)
            local ctermbg
            local bg
            bg = ____bindingPattern0[1]
            ctermbg = ____bindingPattern0[2]
            return {ReactiveCursor = {
                fg = require("reactive.color.theme").isDark() and "#101010" or "#ffffff",
                bg = bg,
                ctermbg = ctermbg
            }}
        end
    )
    return {modes = modes, set_cursor = true}
end
function ____exports.modemsg()
    local modes = byAccent(
        "hl",
        function(____bindingPattern0)
            local ctermfg
            local fg
            fg = ____bindingPattern0[1]
            ctermfg = ____bindingPattern0[2]
            return {ModeMsg = {fg = fg, ctermfg = ctermfg, bold = true}}
        end
    )
    modes.no = {}
    return {modes = modes}
end
return ____exports
