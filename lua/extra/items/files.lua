-- Generated from src/extra/items/files.ts by `npm run build`. Do not edit.
local ____exports = {}
local uv = require("reflex.core.compat").uv
local comparablePath = require("reflex.core.text.paths").comparablePath
local ____decode = require("extra.picker.preview.decode")
local decodeFile = ____decode.decodeFile
local sliceLines = ____decode.sliceLines
local MOST_BYTES = 20000000
function ____exports.linesOnDisk(path, mostBytes)
    if mostBytes == nil then
        mostBytes = MOST_BYTES
    end
    local stat = uv.fs_stat(path)
    if (stat and stat.type) ~= "file" or stat.size > mostBytes then
        return {}
    end
    local file = io.open(path, "rb")
    if not file then
        return {}
    end
    local text = decodeFile(file:read("*a") or "")
    file:close()
    return sliceLines(text or "", 1, math.huge, stat.size * 4)
end
--- Reads each file once, and loads no buffer.
function ____exports.fileReader()
    local buffers = {}
    for ____, buffer in ipairs(vim.api.nvim_list_bufs()) do
        buffers[comparablePath(vim.api.nvim_buf_get_name(buffer))] = buffer
    end
    local known = {}
    local function read(path, given)
        local buffer = given or buffers[comparablePath(path)] or buffers[comparablePath(uv.fs_realpath(path) or path)]
        local isLoaded = buffer ~= nil and vim.api.nvim_buf_is_loaded(buffer)
        return isLoaded and vim.api.nvim_buf_get_lines(buffer, 0, -1, true) or ____exports.linesOnDisk(path)
    end
    return function(path, buffer)
        local lines = known[path] or read(path, buffer)
        known[path] = lines
        return lines
    end
end
return ____exports
