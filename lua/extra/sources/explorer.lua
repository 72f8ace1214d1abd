-- Generated from src/extra/sources/explorer.ts by `npm run build`. Do not edit.
local __TS__ArrayFilter = require("reflex.lualib").__TS__ArrayFilter
local ____exports = {}
local uv = require("reflex.core.compat").uv
local ____notify = require("reflex.core.message.notify")
local showWarning = ____notify.showWarning
local throwError = ____notify.throwError
local ____paths = require("reflex.core.text.paths")
local fullPath = ____paths.fullPath
local joinPath = ____paths.joinPath
local parentOf = ____paths.parentOf
local ____options = require("extra.options")
local checkDirectory = ____options.checkDirectory
local readOptions = ____options.readOptions
____exports.options = {cwd = {type = "string", check = checkDirectory}, filter = {type = "function"}, sort = {type = "function"}}
local NAME = "File explorer"
local function directoriesFirst(items)
    local keys = {}
    for ____, item in ipairs(items) do
        local rank = item.text == ".." and 0 or (item.fs_type == "directory" and 1 or 2)
        keys[item] = ((tostring(rank) .. string.lower(item.path)) .. "\0") .. item.path
    end
    table.sort(
        items,
        function(a, b) return keys[a] < keys[b] end
    )
    return items
end
--- Returns nil, after saying why, for a directory that cannot be read.
local function entriesOf(directory)
    local scan, problem = uv.fs_scandir(directory)
    if not scan then
        showWarning("extra", "Cannot read the directory: " .. problem)
        return nil
    end
    local parent = parentOf(directory)
    local items = parent == directory and ({}) or ({{fs_type = "directory", path = parent, text = ".."}})
    do
        while true do
            local name, ____type = uv.fs_scandir_next(scan)
            if name == nil then
                return items
            end
            local path = joinPath(directory, name)
            local ____temp_3 = ____type == "directory"
            if not ____temp_3 then
                local ____temp_2 = ____type ~= "file"
                if ____temp_2 then
                    local ____opt_0 = uv.fs_stat(path)
                    ____temp_2 = (____opt_0 and ____opt_0.type) == "directory"
                end
                ____temp_3 = ____temp_2
            end
            local isDirectory = ____temp_3
            items[#items + 1] = isDirectory and ({fs_type = "directory", path = path, text = name .. "/"}) or ({fs_type = "file", path = path, text = name})
        end
    end
end
____exports.source = function(given)
    local ____readOptions_result_4 = readOptions("explorer", ____exports.options, given)
    local start = ____readOptions_result_4.cwd
    if start == nil then
        start = "."
    end
    local filter = ____readOptions_result_4.filter
    local sort = ____readOptions_result_4.sort
    if sort == nil then
        sort = directoriesFirst
    end
    local function list(directory)
        local entries = entriesOf(directory)
        if not entries then
            return nil
        end
        local sorted = sort(filter and __TS__ArrayFilter(
            entries,
            function(____, item) return filter(item) end
        ) or entries)
        return type(sorted) == "table" and sorted or throwError("extra", "`explorer.sort` should return the list of items")
    end
    local cwd = fullPath(start)
    local items = list(cwd)
    if not items then
        return nil
    end
    return {
        name = NAME,
        cwd = cwd,
        items = items,
        hasFileIcons = true,
        spans = function(____bindingPattern0)
            local fs_type
            fs_type = ____bindingPattern0.fs_type
            return fs_type == "directory" and ({{group = "Directory"}}) or ({})
        end,
        enter = function(____bindingPattern0, picker)
            local path
            local fs_type
            fs_type = ____bindingPattern0.fs_type
            path = ____bindingPattern0.path
            if fs_type ~= "directory" then
                return false
            end
            local entries = list(path)
            if entries then
                picker.restart(NAME, path, entries)
            end
            return true
        end
    }
end
return ____exports
