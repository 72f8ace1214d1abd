-- Generated from src/reflex/text/paths.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
function ____exports.joinPath(directory, name)
    return __TS__StringEndsWith(directory, "/") and directory .. name or (directory .. "/") .. name
end
--- The rest of `path` after `directory`, if it lies under it.
function ____exports.pathUnder(directory, path)
    local prefix = ____exports.joinPath(directory, "")
    return vim.startswith(path, prefix) and string.sub(path, #prefix + 1) or nil
end
--- A full path, as short as it can be shown.
function ____exports.shortPath(path, cwd)
    return ____exports.pathUnder(cwd, path) or (vim.startswith(path, "/") and vim.fn.fnamemodify(path, ":~") or path)
end
function ____exports.isUri(path)
    return (string.match(path, "^%a[%w+.-]+://")) ~= nil
end
local function isAbsolute(path)
    return (string.match(path, "^[/\\]")) ~= nil or (string.match(path, "^%a:[/\\]")) ~= nil
end
--- An absolute path, with no separator at its end unless it is the root.
-- With `base`, the path is a name under that directory, and a leading `~` is no home directory.
function ____exports.fullPath(path, base)
    local joined = base == nil and vim.fn.fnamemodify(path, ":p") or (isAbsolute(path) and path or ____exports.joinPath(base, path))
    local trimmed = string.gsub(
        vim.fn.simplify(joined),
        "([^:/])/+$",
        "%1"
    )
    return trimmed
end
function ____exports.parentOf(path)
    return vim.fn.fnamemodify(path, ":h")
end
--- A relative path as a string item, which must not be taken for a buffer number, the home directory or a URI.
function ____exports.pathItem(relative)
    local prefix = (string.match(relative, "^~")) or (string.match(relative, "^%a[%w.+-]*:"))
    return prefix == nil and tonumber(relative) == nil and relative or "./" .. relative
end
--- A full path as a string item, which leads to it from `cwd`.
function ____exports.fileItem(path, cwd)
    local relative = ____exports.pathUnder(cwd, path)
    return relative == nil and ____exports.shortPath(path, cwd) or ____exports.pathItem(relative)
end
function ____exports.bufferLabel(buffer, cwd)
    local name = vim.api.nvim_buf_get_name(buffer)
    return name == "" and "Buffer_" .. tostring(buffer) or ____exports.shortPath(name, cwd)
end
return ____exports
