-- Generated from src/extra/sources/list.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local ____exports = {}
local bufferLabel = require("reflex.core.text.paths").bufferLabel
local fileReader = require("extra.items.files").fileReader
local ____places = require("extra.items.places")
local clamp = ____places.clamp
local listChosenBuffer = ____places.listChosenBuffer
local positionParts = ____places.positionParts
local positionText = ____places.positionText
local ____options = require("extra.options")
local readOptions = ____options.readOptions
local throwMissingScope = ____options.throwMissingScope
local oneLine = require("extra.picker.item").oneLine
local SCOPES = {"quickfix", "location", "jump", "change"}
____exports.options = {scope = {type = "string", values = SCOPES}}
local function unlessZero(value)
    local ____temp_0
    if value == 0 then
        ____temp_0 = nil
    else
        ____temp_0 = value
    end
    return ____temp_0
end
--- An entry may give its line as a pattern, and its column in screen cells.
local function positionOf(entry, lines)
    local function find(text, pattern)
        local isValid, index = pcall(function() return vim.fn.match(text, pattern) end)
        return isValid and index + 1 or 0
    end
    local lnum = entry.pattern == "" and entry.lnum or find(
        lines(),
        entry.pattern
    )
    if entry.vcol == 0 or entry.col == 0 then
        return {lnum = lnum, col = entry.col}
    end
    return {
        lnum = lnum,
        col = unlessZero(find(
            lines()[lnum] or "",
            (".\\%>" .. tostring(entry.col)) .. "v"
        )) or entry.col
    }
end
local function entryItem(entry, cwd, linesOf)
    if entry.bufnr == 0 or not vim.api.nvim_buf_is_valid(entry.bufnr) then
        return {text = oneLine(entry.text)}
    end
    local path = vim.api.nvim_buf_get_name(entry.bufnr)
    local ____positionOf_result_1 = positionOf(
        entry,
        function() return linesOf(path) end
    )
    local lnum = ____positionOf_result_1.lnum
    local col = ____positionOf_result_1.col
    local prefix = positionText(
        bufferLabel(entry.bufnr, cwd),
        lnum,
        col
    ) .. "│ "
    local file = {path = path, filename = path, text_start_col = #prefix}
    local item = __TS__ObjectAssign(
        {},
        entry,
        file,
        {
            lnum = lnum,
            col = col,
            text = prefix .. oneLine(entry.text)
        }
    )
    item.end_lnum = unlessZero(entry.end_lnum)
    item.end_col = unlessZero(entry.end_col)
    return clamp(item)
end
local function entryItems(entries, cwd)
    local linesOf = fileReader()
    return __TS__ArrayMap(
        entries,
        function(____, entry) return entryItem(entry, cwd, linesOf) end
    )
end
--- Newest first.
local function jumpItems(jumps, cwd)
    local items = {}
    for ____, jump in ipairs(jumps) do
        do
            local __continue13
            repeat
                local bufnr = jump.bufnr
                if bufnr == nil then
                    bufnr = vim.api.nvim_get_current_buf()
                end
                local lnum = jump.lnum
                if bufnr == 0 or not vim.api.nvim_buf_is_valid(bufnr) then
                    __continue13 = true
                    break
                end
                local col = jump.col + 1
                items[#items + 1] = clamp(__TS__ObjectAssign(
                    {},
                    jump,
                    {
                        bufnr = bufnr,
                        col = col,
                        text = positionText(
                            bufferLabel(bufnr, cwd),
                            lnum,
                            col
                        )
                    }
                ))
                __continue13 = true
            until true
            if not __continue13 then
                break
            end
        end
    end
    return __TS__ArrayReverse(items)
end
local LISTS = {
    quickfix = function(cwd) return entryItems(
        vim.fn.getqflist(),
        cwd
    ) end,
    location = function(cwd) return entryItems(
        vim.fn.getloclist(0),
        cwd
    ) end,
    jump = function(cwd) return jumpItems(
        vim.fn.getjumplist()[1],
        cwd
    ) end,
    change = function(cwd) return jumpItems(
        vim.fn.getchangelist(vim.api.nvim_get_current_buf())[1],
        cwd
    ) end
}
____exports.source = function(given)
    local scope = readOptions("list", ____exports.options, given).scope or throwMissingScope("list", SCOPES)
    return {
        name = ("List (" .. scope) .. ")",
        items = LISTS[scope](vim.fn.getcwd()),
        hasFileIcons = true,
        parts = function(item) return item.bufnr == nil and ({}) or positionParts(item) end,
        onClose = listChosenBuffer,
        enter = function(____bindingPattern0)
            local bufnr
            bufnr = ____bindingPattern0.bufnr
            return bufnr == nil
        end
    }
end
return ____exports
