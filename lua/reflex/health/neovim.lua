-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____compat = require("reflex.compat")
local isAtLeast = ____compat.isAtLeast
local LACKS = {{"0.9", "titles on floating windows: the built-in picker has none on its border"}, {"0.10", "inline hints and 'smoothscroll', which labels otherwise allow for"}}
function ____exports.neovimFindings()
    local version = string.match(
        vim.fn.execute("version"),
        "NVIM [^\n]+"
    )
    local found = {isAtLeast("0.7.2") and ({
        level = "ok",
        text = tostring(version)
    }) or ({
        level = "error",
        text = tostring(version) .. " is too old",
        advice = "Use Neovim 0.7.2 or later."
    })}
    for ____, ____value in ipairs(LACKS) do
        local since = ____value[1]
        local missing = ____value[2]
        if not isAtLeast(since) then
            found[#found + 1] = {level = "info", text = (("Before " .. since) .. ", Neovim lacks ") .. missing}
        end
    end
    if #vim.api.nvim_get_runtime_file("parser/*", false) == 0 then
        found[#found + 1] = {level = "info", text = "No tree-sitter parser is installed: the treesitter jump and picker need one"}
    end
    return found
end
return ____exports
