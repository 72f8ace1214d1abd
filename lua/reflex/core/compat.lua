-- Generated from src/reflex/core/compat.ts by `npm run build`. Do not edit.
local ____exports = {}
____exports.uv = vim.uv or vim.loop
--- For what no test of a feature can tell.
local function since(version)
    return vim.fn.has("nvim-" .. version) == 1
end
local function exists(feature)
    return vim.fn.exists(feature) == 1
end
____exports.has = {
    supportedVersion = since("0.7.2"),
    modernHighlights = since("0.8"),
    eventData = since("0.8"),
    filetypeMatch = since("0.8"),
    floatTitles = since("0.9"),
    floatsOnLastRow = since("0.8"),
    modernFloats = since("0.10"),
    earlyModeChange = since("0.10"),
    exactModeChanges = since("0.10"),
    redrawWhileOperatorWaits = since("0.10"),
    windowOptionApi = since("0.10"),
    inlineText = since("0.10"),
    transparentFolds = since("0.10"),
    overlappingExtmarks = since("0.10"),
    windowNamespaces = since("0.10"),
    removableNamespaces = since("0.11.7") or since("0.10") and not since("0.11"),
    linkGlobal = since("0.12"),
    concealedLines = since("0.11"),
    errorEcho = since("0.11"),
    lspClientMethods = since("0.11"),
    safeThrottle = since("0.12"),
    ui2 = since("0.12"),
    rangeDecorations = since("0.12"),
    freshModeMessage = since("0.12"),
    safeState = exists("##SafeState"),
    smoothscroll = exists("+smoothscroll"),
    state = exists("*state"),
    statuscolumn = exists("+statuscolumn"),
    virtcol2col = exists("*virtcol2col"),
    privateRedraw = vim.api.nvim__redraw ~= nil,
    windowMarks = (vim.api.nvim__ns_set or vim.api.nvim__win_add_ns) ~= nil,
    assertFails = exists("*assert_fails"),
    winhighlightNamespace = since("0.10")
}
--- Before 0.10, no other window can be closed while the Command-line window is open.
function ____exports.canCloseFloats()
    return ____exports.has.modernFloats or vim.fn.getcmdwintype() == ""
end
--- Whether a function such as `vim.notify` is still Neovim's own. Each version keeps those in one file.
function ____exports.isBuiltIn(run)
    local function fileOf(each)
        local ____temp_0
        if type(each) == "function" then
            ____temp_0 = debug.getinfo(each, "S").source
        else
            ____temp_0 = ""
        end
        return ____temp_0
    end
    return fileOf(run) == fileOf(vim.defer_fn)
end
--- A missing parser is an error before 0.12, and no result since.
function ____exports.parserOf(buffer)
    local found, parser = pcall(function() return vim.treesitter.get_parser(buffer) end)
    local ____found_1
    if found then
        ____found_1 = parser
    else
        ____found_1 = nil
    end
    return ____found_1
end
return ____exports
