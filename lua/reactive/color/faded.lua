-- Generated from src/reactive/color/faded.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____palette = require("reflex.core.color.palette")
local blend = ____palette.blend
local fromPalette = ____palette.fromPalette
local toPalette = ____palette.toPalette
local globalLink = require("reactive.color.groups").globalLink
local ____theme = require("reactive.color.theme")
local normalColor = ____theme.normalColor
local terminalColors = ____theme.terminalColors
local DEFAULT_AMOUNT = 0.45
--- Labels are read in every window, and the frame of a window has its own inactive look.
local ALWAYS_KEPT = {
    "minijump*",
    "jump2d*",
    "reactive*",
    "statusline*",
    "tabline*",
    "winseparator",
    "vertsplit",
    "modemsg"
}
local NO_PREFIXES = {}
local function keeper(keep)
    local names, prefixes = {}, {}
    for ____, list in ipairs({ALWAYS_KEPT, keep}) do
        for ____, given in ipairs(list) do
            do
                local __continue4
                repeat
                    if given == "*" then
                        return function() return true end
                    end
                    local name = string.lower(given)
                    if string.sub(name, -1) ~= "*" then
                        names[name] = true
                        __continue4 = true
                        break
                    end
                    local others = prefixes[string.byte(name)] or ({})
                    others[#others + 1] = string.sub(name, 1, -2)
                    prefixes[string.byte(name)] = others
                    __continue4 = true
                until true
                if not __continue4 then
                    break
                end
            end
        end
    end
    return function(name)
        for ____, prefix in ipairs(prefixes[string.byte(name)] or NO_PREFIXES) do
            if string.sub(name, 1, #prefix) == prefix then
                return true
            end
        end
        return names[name] ~= nil
    end
end
function ____exports.makeFader(____bindingPattern0)
    local keep
    local amount
    amount = ____bindingPattern0.amount
    if amount == nil then
        amount = DEFAULT_AMOUNT
    end
    keep = ____bindingPattern0.keep
    if keep == nil then
        keep = {}
    end
    local text, background = normalColor("fg"), normalColor("bg")
    local ____vim_o_termguicolors_0
    if vim.o.termguicolors then
        ____vim_o_termguicolors_0 = nil
    else
        ____vim_o_termguicolors_0 = terminalColors()
    end
    local terminal = ____vim_o_termguicolors_0
    local fadedText = {}
    local function toward(bg, color)
        if bg ~= background then
            return blend(bg, color, amount)
        end
        if not (fadedText[color] ~= nil) then
            fadedText[color] = blend(bg, color, amount)
        end
        return fadedText[color]
    end
    local function fade(name, definition)
        local isBase = name == "normal" or (name == "normalnc" or name == "normalfloat") and (next(definition)) ~= nil
        local ____definition_1 = definition
        local fg = ____definition_1.fg
        if fg == nil then
            fg = isBase and text or nil
        end
        local bg = ____definition_1.bg
        if bg == nil then
            bg = background
        end
        local sp = ____definition_1.sp
        local ctermfg = ____definition_1.ctermfg
        local ctermbg = ____definition_1.ctermbg
        if fg == nil and sp == nil and ctermfg == nil then
            return nil
        end
        local faded = {cterm = {}}
        for key, value in pairs(definition) do
            faded[key] = value
        end
        faded.fg_indexed = nil
        faded.default = nil
        if definition.reverse then
            faded.bg = toward(fg or text, bg)
        elseif fg ~= nil then
            faded.fg = toward(bg, fg)
        end
        if sp ~= nil then
            faded.sp = toward(bg, sp)
        end
        if terminal ~= nil and (ctermfg ~= nil or isBase) then
            local behind = ctermbg == nil and terminal.background or fromPalette(ctermbg)
            faded.ctermfg = toPalette(blend(
                behind,
                ctermfg == nil and terminal.text or fromPalette(ctermfg),
                amount
            ))
        end
        return faded
    end
    return {
        isKept = keeper(keep),
        fade = fade
    }
end
function ____exports.fadeAll(groups, ____bindingPattern0)
    local fade
    local isKept
    isKept = ____bindingPattern0.isKept
    fade = ____bindingPattern0.fade
    local definitions = {}
    definitions.normal = fade("normal", {})
    for group, definition in pairs(groups) do
        do
            local __continue26
            repeat
                local name = string.lower(group)
                if name == "normalnc" and not isKept(name) then
                    __continue26 = true
                    break
                end
                if not isKept(name) then
                    local ____temp_2
                    if definition.link == nil then
                        ____temp_2 = fade(name, definition)
                    else
                        ____temp_2 = nil
                    end
                    definitions[name] = ____temp_2
                elseif definition.link ~= nil or name == "normal" then
                    definitions[name] = globalLink(group)
                end
                __continue26 = true
            until true
            if not __continue26 then
                break
            end
        end
    end
    return definitions
end
return ____exports
