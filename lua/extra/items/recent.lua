-- Generated from src/extra/items/recent.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local fullPath = require("reflex.core.text.paths").fullPath
--- All buffers but the current one.
function ____exports.earlierBuffers()
    local turns = {}
    for turn, ____temp_0 in ipairs(vim.fn.getjumplist()[1]) do
        local bufnr
        bufnr = ____temp_0.bufnr
        if bufnr ~= nil then
            turns[bufnr] = turn
        end
    end
    local current, previous = vim.api.nvim_get_current_buf(), vim.fn.bufnr("#")
    local buffers = __TS__ArrayFilter(
        vim.fn.getbufinfo(),
        function(____, ____bindingPattern0)
            local bufnr
            bufnr = ____bindingPattern0.bufnr
            return bufnr ~= current
        end
    )
    table.sort(
        buffers,
        function(a, b)
            if a.bufnr == previous or b.bufnr == previous then
                return b.bufnr ~= previous
            end
            if a.lastused ~= b.lastused then
                return a.lastused > b.lastused
            end
            local first, second = turns[a.bufnr] or 0, turns[b.bufnr] or 0
            local ____temp_1
            if first == second then
                ____temp_1 = a.bufnr < b.bufnr
            else
                ____temp_1 = first > second
            end
            return ____temp_1
        end
    )
    return buffers
end
--- The full paths of the files of this run and then of earlier ones. They may repeat, and may be gone.
function ____exports.recentFiles()
    local shown = __TS__ArrayFilter(
        ____exports.earlierBuffers(),
        function(____, ____bindingPattern0)
            local name
            local lastused
            lastused = ____bindingPattern0.lastused
            name = ____bindingPattern0.name
            return lastused > 0 and name ~= ""
        end
    )
    local ____array_2 = __TS__SparseArrayNew(unpack(__TS__ArrayMap(
        shown,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name
        end
    )))
    __TS__SparseArrayPush(
        ____array_2,
        unpack(__TS__ArrayMap(
            vim.v.oldfiles or ({}),
            function(____, path) return fullPath(path) end
        ))
    )
    return {__TS__SparseArraySpread(____array_2)}
end
return ____exports
