-- Generated from src/extra/sources/registers.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local readNoOptions = require("extra.options").readNoOptions
local showText = require("extra.picker.preview.preview").showText
local ____keys = require("extra.sources.support.keys")
local currentMapMode = ____keys.currentMapMode
local press = ____keys.press
local NAMES = "\"*+:.%/#=-0123456789abcdefghijklmnopqrstuvwxyz"
local function contentsOf(name)
    if (name == "*" or name == "+") and vim.fn.has("clipboard") == 0 then
        return ""
    end
    local isReadable, contents = pcall(function() return vim.fn.getreg(name, 1) end)
    return isReadable and contents or ""
end
local function pasteKeys(name, mode)
    local register = name == "=" and "=<CR>" or name
    if mode == "i" or mode == "c" then
        return "<C-r><C-r>" .. register
    end
    if mode == "t" then
        return ("<C-\\><C-n>\"" .. register) .. "Pi"
    end
    return (((mode == "s" and "<C-g>" or (mode == "o" and "<Esc>" or "")) .. "\"") .. register) .. "P"
end
____exports.source = function(given)
    readNoOptions("registers", given)
    return {
        name = "Registers",
        items = __TS__ArrayMap(
            __TS__StringSplit(NAMES, ""),
            function(____, regname)
                local regcontents = contentsOf(regname)
                return {text = (regname .. " │ ") .. regcontents, regname = regname, regcontents = regcontents}
            end
        ),
        preview = function(buffer, ____bindingPattern0)
            local regcontents
            regcontents = ____bindingPattern0.regcontents
            return showText(buffer, regcontents)
        end,
        choose = function(____bindingPattern0)
            local regname
            regname = ____bindingPattern0.regname
            return press(pasteKeys(
                regname,
                currentMapMode()
            ))
        end
    }
end
return ____exports
