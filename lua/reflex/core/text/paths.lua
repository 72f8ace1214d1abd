-- Generated from src/reflex/core/text/paths.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____pattern = require("reflex.core.text.pattern")
local contains = ____pattern.contains
local find = ____pattern.find
--- Told by its drive or its share. In such a path `\` is a separator too, and case does not count.
function ____exports.isWindowsPath(path)
    return contains(path, "^%a:[/\\]") or contains(path, "^\\\\")
end
--- The same for each way to write one path, and as long as it.
function ____exports.comparablePath(path)
    return ____exports.isWindowsPath(path) and string.lower((string.gsub(path, "\\", "/"))) or path
end
function ____exports.joinPath(directory, name)
    return string.sub(
        ____exports.comparablePath(directory),
        -1
    ) == "/" and directory .. name or (directory .. "/") .. name
end
--- The rest of `path` after `directory`, if it lies under it. Its separators are `/`, which git and Windows both take.
function ____exports.pathUnder(directory, path)
    local prefix = ____exports.comparablePath(____exports.joinPath(directory, ""))
    if not vim.startswith(
        ____exports.comparablePath(path),
        prefix
    ) then
        return nil
    end
    local rest = string.sub(path, #prefix + 1)
    return ____exports.isWindowsPath(path) and (string.gsub(rest, "\\", "/")) or rest
end
--- A full path, as short as it can be shown.
function ____exports.shortPath(path, cwd)
    return ____exports.pathUnder(cwd, path) or ((vim.startswith(path, "/") or ____exports.isWindowsPath(path)) and vim.fn.fnamemodify(path, ":~") or path)
end
local TILDE = 126
function ____exports.isUri(path)
    return (string.match(path, "^%a[%w+.-]+://")) ~= nil
end
--- An absolute path, with no separator at its end unless it is the root.
-- With `base`, the path is a name under that directory, and a leading `~` is no home directory.
function ____exports.fullPath(path, base)
    local isAbsolute = contains(path, "^/") or ____exports.isWindowsPath(path) and ____exports.isWindowsPath(base or path)
    local joined = isAbsolute and path or (base == nil and vim.fn.fnamemodify(path, ":p") or ____exports.joinPath(base, path))
    local ending = ____exports.isWindowsPath(joined) and "([^:/\\])[/\\]+$" or "([^/])/+$"
    local trimmed = string.gsub(
        vim.fn.simplify(joined),
        ending,
        "%1"
    )
    return trimmed
end
function ____exports.parentOf(path)
    return vim.fn.fnamemodify(path, ":h")
end
--- A relative path as a string item, which must not be taken for a buffer number, the home directory or a URI.
function ____exports.pathItem(relative)
    local isOdd = string.byte(relative) == TILDE or (find(relative, ":", 1, true)) ~= nil and contains(relative, "^%a[%w.+-]*:")
    return (isOdd or tonumber(relative) ~= nil) and "./" .. relative or relative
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
