-- Generated from src/reflex/health/neovim.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local has = require("reflex.core.compat").has
local LACKS = {{has.modernHighlights, "syntax groups in 'winhighlight' (0.8): `winhl` colours only the interface"}, {has.floatTitles, "titles on floats (0.9): of mini.pick, only release 0.13 runs"}, {has.modernFloats, "floats over the Command-line window (0.10): the built-in picker does not open there"}}
--- ui2 tells nobody that it has enlarged the Command line, so we read a variable of its own.
local function hasUi2Variable()
    local path = unpack(
        vim.api.nvim_get_runtime_file("lua/vim/_core/ui2/messages.lua", false),
        1,
        1
    )
    return path ~= nil and __TS__ArraySome(
        vim.fn.readfile(path),
        function(____, line) return __TS__StringIncludes(line, "cmd_on_key") end
    )
end
local function lacksHighlighterMethod()
    local highlighter = _G.require("vim.treesitter.highlighter")
    return has.windowNamespaces and highlighter.for_each_highlight_state == nil
end
--- What Neovim does not promise and has lost, though a version as new as this one used to have it.
local function losses()
    local lost = {
        {has.windowNamespaces and not has.privateRedraw, "`nvim__redraw()`: a change of mode repaints the whole window"},
        {has.windowNamespaces and not has.winhighlightNamespace, "a namespace for 'winhighlight': `dim` is off, and a change of mode repaints the whole window"},
        {has.inlineText and not has.windowMarks, "`nvim__ns_set()`: labels of nodes cover the text, and those of `f` show in each window on the buffer"},
        {
            lacksHighlighterMethod(),
            "tree-sitter's `for_each_highlight_state()`: a jump under a backdrop is slower"
        },
        {not has.assertFails, "`assert_fails()`: an error during a jump pauses it for a second"},
        {
            has.ui2 and not hasUi2Variable(),
            "ui2's `cmd_on_key`: under ui2, a long message during a jump stays on screen"
        }
    }
    return __TS__ArrayMap(
        __TS__ArrayFilter(
            lost,
            function(____, ____bindingPattern0)
                local isLost
                isLost = ____bindingPattern0[1]
                return isLost
            end
        ),
        function(____, ____bindingPattern0)
            local effect
            effect = ____bindingPattern0[2]
            return effect
        end
    )
end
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
    for ____, loss in ipairs(losses()) do
        found[#found + 1] = {level = "warn", text = "This Neovim no longer has " .. loss, advice = "Update reflex.nvim."}
    end
    if #vim.api.nvim_get_runtime_file("parser/*", false) == 0 then
        found[#found + 1] = {level = "info", text = "No tree-sitter parser is installed: the treesitter jump and picker need one"}
    end
    return found
end
return ____exports
