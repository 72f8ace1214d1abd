-- Generated from src/extra/sources/files.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local uv = require("reflex.core.compat").uv
local ____paths = require("reflex.core.text.paths")
local pathItem = ____paths.pathItem
local pathUnder = ____paths.pathUnder
local pathParts = require("extra.items.places").pathParts
local recentFiles = require("extra.items.recent").recentFiles
local readOptions = require("extra.options").readOptions
local batchOf = require("extra.picker.match.batch").batchOf
local listFiles = require("extra.search.files").listFiles
local ____scope = require("extra.search.scope")
local pathFilter = ____scope.pathFilter
local scopeOptions = ____scope.scopeOptions
local scopeSwitches = ____scope.scopeSwitches
local chooseTool = require("extra.search.tools").chooseTool
local ignoreTest = require("extra.search.walk").ignoreTest
local TOOLS = {"rg", "fd", "git", "fallback"}
local MOST_RECENT = 100
____exports.options = __TS__ObjectAssign({}, scopeOptions, {tool = {type = "string", values = TOOLS}})
--- The recent files that the tool is going to list, so that they can come before all else.
local function recentItems(scope, current)
    local ____pathFilter_2 = pathFilter
    local ____scope_1 = scope
    local ____scope_hidden_0 = scope.hidden
    if ____scope_hidden_0 == nil then
        ____scope_hidden_0 = false
    end
    local isWanted, isIgnored = ____pathFilter_2(__TS__ObjectAssign({}, ____scope_1, {hidden = ____scope_hidden_0})), ignoreTest(scope.cwd)
    local items = {}
    for ____, full in ipairs(recentFiles()) do
        do
            local __continue3
            repeat
                local path = pathUnder(scope.cwd, full)
                if path == nil or path == current or __TS__ArrayIncludes(
                    items,
                    pathItem(path)
                ) then
                    __continue3 = true
                    break
                end
                local isListed = isWanted(path) and (scope.ignored == true or not isIgnored(path))
                local ____isListed_5 = isListed
                if ____isListed_5 then
                    local ____opt_3 = uv.fs_lstat(full)
                    ____isListed_5 = (____opt_3 and ____opt_3.type) == "file"
                end
                local ____isListed_5_7 = ____isListed_5
                if ____isListed_5_7 then
                    local ____temp_6 = #items + 1
                    items[____temp_6] = pathItem(path)
                    ____isListed_5_7 = ____temp_6 == MOST_RECENT
                end
                if ____isListed_5_7 then
                    break
                end
                __continue3 = true
            until true
            if not __continue3 then
                break
            end
        end
    end
    return items
end
---
-- @public The ranking benchmark replays histories with it. `recent` has the latest first.
function ____exports.recentBatch(recent)
    return __TS__ObjectAssign(
        {},
        batchOf(
            recent,
            function(text) return text end
        ),
        {favour = __TS__ArrayMap(
            recent,
            function(____, _, age) return math.floor(2 + 80 / (age + 8)) end
        )}
    )
end
---
-- @public Likewise. Whoever looks for a file seldom means the one that they are in.
function ____exports.currentBatch(current)
    return __TS__ObjectAssign(
        {},
        batchOf(
            {current},
            function(text) return text end
        ),
        {favour = {-4}}
    )
end
local function list(scope, picker)
    local path = pathUnder(
        scope.cwd,
        vim.api.nvim_buf_get_name(0)
    )
    local ____temp_8
    if path == nil then
        ____temp_8 = nil
    else
        ____temp_8 = pathItem(path)
    end
    local current = ____temp_8
    local recent = recentItems(scope, path)
    local isRecent = {}
    for ____, item in ipairs(recent) do
        isRecent[item] = true
    end
    if #recent > 0 then
        picker.addBatch(____exports.recentBatch(recent))
    end
    local hasCurrent = false
    return listFiles(
        scope,
        {
            addItems = function(items)
                local rest = {}
                for ____, item in ipairs(items) do
                    if item == current then
                        hasCurrent = true
                    elseif not (isRecent[item] ~= nil) then
                        rest[#rest + 1] = item
                    end
                end
                return picker.addItems(rest)
            end,
            finish = function()
                if hasCurrent then
                    picker.addBatch(____exports.currentBatch(current))
                end
                picker.finish()
            end,
            fail = picker.fail
        }
    )
end
____exports.source = function(given, cwd)
    local wanted = readOptions("files", ____exports.options, given)
    local tool = chooseTool(wanted.tool, TOOLS, cwd)
    if tool == nil then
        return nil
    end
    local scope = __TS__ObjectAssign({}, wanted, {tool = tool, cwd = cwd})
    return {
        name = ("Files (" .. tool) .. ")",
        cwd = cwd,
        hasFileIcons = true,
        listsFiles = true,
        parts = pathParts,
        switches = scopeSwitches(scope),
        start = function(picker) return picker.onClose(list(scope, picker)) end
    }
end
return ____exports
