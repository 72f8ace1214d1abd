-- Generated from src/extra/picker/item.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectValues = ____lualib.__TS__ObjectValues
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____paths = require("reflex.core.text.paths")
local fullPath = ____paths.fullPath
local isUri = ____paths.isUri
local pathOfUri = require("extra.compat").pathOfUri
function ____exports.textOf(item)
    return type(item) == "string" and item or item.text
end
--- The text with a space for each byte that would break a line, so that its spans still fit.
function ____exports.oneLine(text)
    return (string.gsub(text, "[%z\r\n]", " "))
end
local function resolvePath(path, cwd)
    if vim.startswith(path, "file://") then
        return pathOfUri(path)
    end
    return isUri(path) and path or fullPath(
        path,
        cwd or vim.fn.getcwd()
    )
end
--- The place with either a valid buffer or a full path; nil if it has neither.
function ____exports.locate(place, cwd)
    local ____place_0 = place
    local bufnr = ____place_0.bufnr
    local path = ____place_0.path
    local lnum = ____place_0.lnum
    local col = ____place_0.col
    local end_lnum = ____place_0.end_lnum
    local end_col = ____place_0.end_col
    if bufnr ~= nil and bufnr > 0 and vim.api.nvim_buf_is_valid(bufnr) then
        return {
            bufnr = bufnr,
            lnum = lnum,
            col = col,
            end_lnum = end_lnum,
            end_col = end_col
        }
    end
    local ____temp_1
    if path == nil or path == "" then
        ____temp_1 = nil
    else
        ____temp_1 = {
            path = resolvePath(path, cwd),
            lnum = lnum,
            col = col,
            end_lnum = end_lnum,
            end_col = end_col
        }
    end
    return ____temp_1
end
--- A string is a path only where the source has no other use for it.
function ____exports.placeOf(source, item)
    if type(item) ~= "string" then
        return ____exports.locate(item, source.cwd)
    end
    if source.choose then
        return nil
    end
    return ____exports.locate(
        {path = vim.startswith(item, "~/") and fullPath(item) or item},
        source.cwd
    )
end
--- Of a place that `locate` returned. Empty for a buffer with no name.
function ____exports.pathOfPlace(____bindingPattern0)
    local path
    local bufnr
    bufnr = ____bindingPattern0.bufnr
    path = ____bindingPattern0.path
    return path or vim.api.nvim_buf_get_name(bufnr)
end
--- The source's colours for an item, with what it found there.
function ____exports.spansOf(source, item, ____bindingPattern0)
    local match
    match = ____bindingPattern0.match
    local ____opt_2 = source.spans
    local spans = ____opt_2 and ____opt_2(item) or ({})
    local ____match_5
    if match then
        local ____array_4 = __TS__SparseArrayNew(unpack(spans))
        __TS__SparseArrayPush(____array_4, {group = "MiniPickMatchRanges", from = match.from, to = match.from + match.length})
        ____match_5 = {__TS__SparseArraySpread(____array_4)}
    else
        ____match_5 = spans
    end
    return ____match_5
end
--- The source's name, with the switches that are on.
function ____exports.titleOf(____bindingPattern0)
    local switches
    local name
    name = ____bindingPattern0.name
    switches = ____bindingPattern0.switches
    if switches == nil then
        switches = {}
    end
    local labels = __TS__ArrayFlatMap(
        __TS__ObjectValues(switches),
        function(____, ____bindingPattern0)
            local label
            local isOn
            isOn = ____bindingPattern0.isOn
            label = ____bindingPattern0.label
            return isOn() and ({" +" .. label}) or ({})
        end
    )
    table.sort(labels)
    return name .. table.concat(labels)
end
--- The same for two items that stand for one thing.
function ____exports.identityOf(item)
    if type(item) == "string" then
        return item
    end
    local ____item_6 = item
    local text = ____item_6.text
    local bufnr = ____item_6.bufnr
    if bufnr == nil then
        bufnr = 0
    end
    local path = ____item_6.path
    if path == nil then
        path = ""
    end
    local lnum = ____item_6.lnum
    if lnum == nil then
        lnum = 0
    end
    local col = ____item_6.col
    if col == nil then
        col = 0
    end
    return table.concat({
        text,
        bufnr,
        path,
        lnum,
        col
    }, "\0")
end
return ____exports
