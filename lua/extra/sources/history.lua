-- Generated from src/extra/sources/history.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local readOptions = require("extra.options").readOptions
local noPreview = require("extra.picker.preview.preview").noPreview
local ____keys = require("extra.sources.support.keys")
local currentMapMode = ____keys.currentMapMode
local offerCommand = ____keys.offerCommand
local press = ____keys.press
local runCommand = ____keys.runCommand
local toNormalMode = ____keys.toNormalMode
____exports.options = {scope = {type = "string", values = {
    "all",
    "cmd",
    "search",
    "expr",
    "input",
    "debug",
    ":",
    "/",
    "?",
    "=",
    "@",
    ">"
}, default = "all"}}
local SYMBOLS = {
    all = {
        ":",
        "/",
        "=",
        "@",
        ">"
    },
    cmd = {":"},
    search = {"/"},
    expr = {"="},
    input = {"@"},
    debug = {">"}
}
--- Newest first.
local function entriesOf(symbol)
    local entries = {}
    do
        while true do
            local entry = vim.fn.histget(symbol, -#entries - 1)
            if entry == "" then
                return entries
            end
            entries[#entries + 1] = entry
        end
    end
end
--- The keys that bring back a search. Only Neovim knows whether the `/` in `a/b` was part of the pattern or began an
-- offset, and it spells the entry accordingly when that is recalled.
local function recallSearch(symbol, entry)
    local age = __TS__ArrayIndexOf(
        entriesOf(symbol),
        entry
    )
    if age < 0 and vim.fn.histadd(symbol, entry) == 1 then
        age = 0
    end
    return ((currentMapMode() == "x" and "" or toNormalMode()) .. symbol) .. string.rep("<S-Up>", age + 1)
end
local function opensFolds()
    local causes = vim.api.nvim_get_option_value("foldopen", {})
    return __TS__StringIncludes(causes, "search") or __TS__StringIncludes(causes, "all")
end
local function ____repeat(item)
    local symbol, entry = string.sub(item, 1, 1), string.sub(item, 3)
    if symbol == ":" then
        runCommand(entry)
    elseif symbol == "/" or symbol == "?" then
        press((recallSearch(symbol, entry) .. "<CR>") .. (opensFolds() and "zv" or ""))
    end
end
local function edit(item)
    local symbol, entry = string.sub(item, 1, 1), string.sub(item, 3)
    if symbol == ":" then
        offerCommand(entry)
    elseif symbol == "/" or symbol == "?" then
        press(recallSearch(symbol, entry))
    end
end
____exports.source = function(given)
    local ____readOptions_result_0 = readOptions("history", ____exports.options, given)
    local scope = ____readOptions_result_0.scope
    local symbols = SYMBOLS[scope] or ({scope})
    return {
        name = ("History (" .. scope) .. ")",
        items = __TS__ArrayFlatMap(
            symbols,
            function(____, symbol) return __TS__ArrayMap(
                entriesOf(symbol),
                function(____, entry) return (symbol .. " ") .. entry end
            ) end
        ),
        preview = noPreview,
        hidesPreview = true,
        choose = ____repeat,
        actions = {edit_command = {key = "<C-e>", run = edit}}
    }
end
return ____exports
