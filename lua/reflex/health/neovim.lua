-- Generated from src/reflex/health/neovim.ts by `npm run build`. Do not edit.
local ____exports = {}
local has = require("reflex.core.compat").has
local LACKS = {{has.modernHighlights, "syntax groups in 'winhighlight' (0.8): `winhl` colours only the interface"}, {has.floatTitles, "titles on floats (0.9): of mini.pick, only release 0.13 runs"}, {has.modernFloats, "floats over the Command-line window (0.10): the built-in picker does not open there"}}
function ____exports.neovimFindings()
    local version = string.match(
        vim.fn.execute("version"),
        "NVIM [^\n]+"
    )
    if version == nil then
        version = "NVIM"
    end
    local found = {has.supportedVersion and ({level = "ok", text = version}) or ({level = "error", text = version .. " is too old", advice = "Use Neovim 0.7.2 or later."})}
    for ____, ____value in ipairs(LACKS) do
        local isThere = ____value[1]
        local lack = ____value[2]
        if not isThere then
            found[#found + 1] = {level = "info", text = "This Neovim lacks " .. lack}
        end
    end
    if #vim.api.nvim_get_runtime_file("parser/*", false) == 0 then
        found[#found + 1] = {level = "info", text = "No tree-sitter parser is installed: the treesitter jump and picker need one"}
    end
    return found
end
return ____exports
