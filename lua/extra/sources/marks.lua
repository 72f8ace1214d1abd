-- Generated from src/extra/sources/marks.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____paths = require("reflex.core.text.paths")
local bufferLabel = ____paths.bufferLabel
local fullPath = ____paths.fullPath
local shortPath = ____paths.shortPath
local lineText = require("reflex.core.text.position").lineText
local ____places = require("extra.items.places")
local clamp = ____places.clamp
local listChosenBuffer = ____places.listChosenBuffer
local positionParts = ____places.positionParts
local positionText = ____places.positionText
local readOptions = require("extra.options").readOptions
____exports.options = {scope = {type = "string", values = {"all", "global", "buf"}, default = "all"}}
--- The column of a mark at the end of linewise Visual mode, give or take one.
local LINE_END = 2 ^ 31 - 2
local function localItem(____bindingPattern0)
    local rawCol
    local lnum
    local bufnr
    local mark
    mark = ____bindingPattern0.mark
    bufnr = ____bindingPattern0.pos[1]
    lnum = ____bindingPattern0.pos[2]
    rawCol = ____bindingPattern0.pos[3]
    local col = (rawCol < 0 or rawCol >= LINE_END) and math.max(
        1,
        #lineText(bufnr, lnum)
    ) or rawCol
    return clamp({
        text = (((string.sub(mark, 2) .. " │ ") .. tostring(lnum)) .. "│") .. tostring(col),
        bufnr = bufnr,
        lnum = lnum,
        col = col
    })
end
local function globalItem(____bindingPattern0, cwd)
    local file
    local col
    local lnum
    local bufnr
    local mark
    mark = ____bindingPattern0.mark
    bufnr = ____bindingPattern0.pos[1]
    lnum = ____bindingPattern0.pos[2]
    col = ____bindingPattern0.pos[3]
    file = ____bindingPattern0.file
    if file == nil then
        file = ""
    end
    local hasBuffer = bufnr ~= 0 and vim.api.nvim_buf_is_valid(bufnr)
    local path = hasBuffer and vim.api.nvim_buf_get_name(bufnr) or fullPath(file)
    local text = (string.sub(mark, 2) .. " │ ") .. positionText(
        hasBuffer and bufferLabel(bufnr, cwd) or shortPath(path, cwd),
        lnum,
        col
    )
    return clamp({
        text = text,
        bufnr = hasBuffer and bufnr or nil,
        path = path,
        lnum = lnum,
        col = col
    })
end
____exports.source = function(given)
    local ____readOptions_result_0 = readOptions("marks", ____exports.options, given)
    local scope = ____readOptions_result_0.scope
    local cwd = vim.fn.getcwd()
    local ____local = scope == "global" and ({}) or vim.fn.getmarklist(vim.api.nvim_get_current_buf())
    local global = scope == "buf" and ({}) or vim.fn.getmarklist()
    local ____temp_2 = ("Marks (" .. scope) .. ")"
    local ____array_1 = __TS__SparseArrayNew(unpack(__TS__ArrayMap(
        ____local,
        function(____, mark) return localItem(mark) end
    )))
    __TS__SparseArrayPush(
        ____array_1,
        unpack(__TS__ArrayMap(
            global,
            function(____, mark) return globalItem(mark, cwd) end
        ))
    )
    return {
        name = ____temp_2,
        items = {__TS__SparseArraySpread(____array_1)},
        onClose = listChosenBuffer,
        parts = function(item) return item.path == nil and ({}) or positionParts(item, #"A │ ") end
    }
end
return ____exports
