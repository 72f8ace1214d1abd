-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____mode = require("reflex.mode")
local currentMode = ____mode.currentMode
local isOperatorPending = ____mode.isOperatorPending
local ____keycodes = require("reflex.input.keycodes")
local keycodes = ____keycodes.keycodes
local MAP_MODES = {
    v = "x",
    V = "x",
    [""] = "x",
    s = "s",
    S = "s",
    [""] = "s",
    i = "i",
    R = "i",
    c = "c",
    t = "t"
}
function ____exports.currentMapMode()
    return isOperatorPending() and "o" or (MAP_MODES[string.sub(
        currentMode(),
        1,
        1
    )] or "n")
end
function ____exports.press(keys)
    vim.api.nvim_feedkeys(
        keycodes(keys),
        "in",
        false
    )
end
function ____exports.toNormalMode()
    return ____exports.currentMapMode() == "n" and "" or "<C-\\><C-n>"
end
local function literally(text)
    local named = string.gsub(text, "[<\\]", {["<"] = "<lt>", ["\\"] = "<Bslash>"})
    local quoted = string.gsub(
        named,
        "%c",
        function(control) return string.format(
            "<C-v>%03d",
            string.byte(control)
        ) end
    )
    return quoted
end
function ____exports.offerCommand(command)
    ____exports.press((____exports.toNormalMode() .. ":") .. literally(command))
end
function ____exports.runCommand(command)
    vim.fn.histadd(":", command)
    ____exports.press(((____exports.toNormalMode() .. ":") .. literally(command)) .. "<CR>")
end
return ____exports
