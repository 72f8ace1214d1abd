-- Generated from src/extra/picker/preview/excerpt.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____paths = require("reflex.core.text.paths")
local comparablePath = ____paths.comparablePath
local isUri = ____paths.isUri
local oneLine = require("extra.picker.item").oneLine
local ____decode = require("extra.picker.preview.decode")
local decodeFile = ____decode.decodeFile
local sliceLines = ____decode.sliceLines
local CONTEXT_LINES = 500
--- Of a line, after the item's column.
local MORE_LINE_BYTES = 1000
local LAST_COLUMN = 8000
--- The first is enough for nearly every file.
local READ_SIZES = {2 ^ 17, 2 ^ 20, 2 ^ 23}
local function placeholder(text)
    return {lines = {("-- " .. text) .. " --"}}
end
local function firstLineAround(lnum)
    return math.max(1, lnum - CONTEXT_LINES)
end
local function ofBuffer(buffer, wanted, lineBytes)
    local lnum = math.min(
        wanted,
        vim.api.nvim_buf_line_count(buffer)
    )
    local first = firstLineAround(lnum)
    local lines = vim.api.nvim_buf_get_lines(buffer, first - 1, lnum + CONTEXT_LINES, false)
    local ____TS__ArrayMap_result_2 = __TS__ArrayMap(
        lines,
        function(____, line) return string.sub(line, 1, lineBytes) end
    )
    local ____first_3 = first
    local ____opt_0 = vim.bo[buffer]
    return {lines = ____TS__ArrayMap_result_2, first = ____first_3, filetype = ____opt_0 and ____opt_0.filetype}
end
local function ofDirectory(path)
    local names = __TS__ArraySlice(
        vim.fn.readdir(path),
        0,
        CONTEXT_LINES
    )
    if #names == 0 then
        return placeholder("Empty directory")
    end
    return {lines = __TS__ArrayMap(
        names,
        function(____, name) return oneLine(name) .. (vim.fn.isdirectory((path .. "/") .. name) == 1 and "/" or "") end
    )}
end
local function readHead(path, size)
    if vim.fn.getftype(vim.fn.resolve(path)) ~= "file" then
        return nil
    end
    local file = io.open(path, "rb")
    if not file then
        return nil
    end
    local bytes = file:read(size) or ""
    file:close()
    return bytes
end
local function ofFile(path, lnum, lineBytes)
    local first = firstLineAround(lnum)
    local last = lnum + CONTEXT_LINES
    local lines = {}
    for ____, size in ipairs(READ_SIZES) do
        local bytes = readHead(path, size)
        if bytes == nil then
            return placeholder("Not a readable file")
        end
        local text = decodeFile(bytes, #bytes == size)
        if text == nil then
            return placeholder("Binary file")
        end
        lines = sliceLines(text, first, last, lineBytes)
        local isWhole = #bytes < size
        if isWhole and #lines == 0 and first > 1 then
            return ofFile(
                path,
                select(
                    2,
                    string.gsub(text, "\n", "")
                ),
                lineBytes
            )
        end
        if isWhole or first + #lines > last then
            return {lines = lines, first = first, path = path}
        end
    end
    return first + #lines > lnum and ({lines = lines, first = first, path = path}) or placeholder("Too far into a large file to preview")
end
--- A file's text is that of its buffer, where one is loaded: positions from servers and lists refer to that.
local function loadedBuffer(path)
    return __TS__ArrayFind(
        vim.api.nvim_list_bufs(),
        function(____, buffer) return vim.api.nvim_buf_is_loaded(buffer) and comparablePath(vim.api.nvim_buf_get_name(buffer)) == comparablePath(path) end
    )
end
function ____exports.excerptOf(____bindingPattern0)
    local col
    local lnum
    local path
    local bufnr
    bufnr = ____bindingPattern0.bufnr
    path = ____bindingPattern0.path
    lnum = ____bindingPattern0.lnum
    if lnum == nil then
        lnum = 1
    end
    col = ____bindingPattern0.col
    if col == nil then
        col = 1
    end
    local line, lineBytes = math.max(lnum, 1), math.min(col - 1, LAST_COLUMN) + MORE_LINE_BYTES
    if bufnr ~= nil and vim.api.nvim_buf_is_loaded(bufnr) then
        return ofBuffer(bufnr, line, lineBytes)
    end
    local name = path or vim.api.nvim_buf_get_name(bufnr or 0)
    if vim.fn.isdirectory(name) == 1 then
        return ofDirectory(name)
    end
    local buffer = loadedBuffer(name)
    if buffer ~= nil then
        return ofBuffer(buffer, line, lineBytes)
    end
    return isUri(name) and ({lines = {oneLine(name)}}) or ofFile(name, line, lineBytes)
end
return ____exports
