-- Generated from src/extra/sources/support/keys.ts by `npm run build`. Do not edit.
local ____exports = {}
local keycodes = require("reflex.core.keys").keycodes
local ____mode = require("reflex.core.mode")
local currentMode = ____mode.currentMode
local isOperatorPending = ____mode.isOperatorPending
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
--- `keys` are in `<>` notation.
function ____exports.press(keys)
    vim.api.nvim_feedkeys(
        keycodes(keys),
        "in",
        false
    )
end
--- The keys that reach Normal mode from this one.
function ____exports.toNormalMode()
    return ____exports.currentMapMode() == "n" and "" or "<C-\\><C-n>"
end
--- The keys that put exactly `text` in the Command line.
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
--- Leaves `command` in the Command line, for the user to finish.
function ____exports.offerCommand(command)
    ____exports.press((____exports.toNormalMode() .. ":") .. literally(command))
end
--- Runs `command` from the Command line, so that its output, prompts and errors are the usual ones.
function ____exports.runCommand(command)
    vim.fn.histadd(":", command)
    ____exports.press(((____exports.toNormalMode() .. ":") .. literally(command)) .. "<CR>")
end
return ____exports
