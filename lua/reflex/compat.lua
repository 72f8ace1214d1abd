-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
____exports.uv = vim.uv or vim.loop
local function since(version)
    return vim.fn.has("nvim-" .. version) == 1
end
local function exists(feature)
    return vim.fn.exists(feature) == 1
end
____exports.has = {
    supportedVersion = since("0.7.2"),
    modernHighlights = since("0.8"),
    filetypeMatch = since("0.8"),
    floatTitles = since("0.9"),
    modernFloats = since("0.10"),
    earlyModeChange = since("0.10"),
    inlineText = since("0.10"),
    concealedLines = since("0.11"),
    errorEcho = since("0.11"),
    lspClientMethods = since("0.11"),
    rangeDecorations = since("0.12"),
    freshModeMessage = since("0.12"),
    safeState = exists("##SafeState"),
    smoothscroll = exists("+smoothscroll"),
    state = exists("*state"),
    virtcol2col = exists("*virtcol2col")
}
function ____exports.canCloseFloats()
    return ____exports.has.modernFloats or vim.fn.getcmdwintype() == ""
end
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
