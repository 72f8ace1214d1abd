-- Generated from src/extra/sources/treesitter.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local ____exports = {}
local parserOf = require("reflex.core.compat").parserOf
local showWarning = require("reflex.core.message.notify").showWarning
local clamp = require("extra.items.places").clamp
local readNoOptions = require("extra.options").readNoOptions
--- A large file has a million nodes, so keys are read between batches.
local BATCH_SIZE = 4000
--- Stacks a node's named children so that the first comes off first.
local function pushChildren(stack, parent, depth)
    local children = {}
    for node in parent:iter_children() do
        if node:named() then
            children[#children + 1] = {node = node, depth = depth}
        end
    end
    do
        local child = table.remove(children)
        while child do
            stack[#stack + 1] = child
            child = table.remove(children)
        end
    end
end
local function toItem(____bindingPattern0, bufnr)
    local depth
    local node
    node = ____bindingPattern0.node
    depth = ____bindingPattern0.depth
    local fromRow, fromCol, toRow, toCol = node:range()
    local lnum, col, end_lnum, end_col = fromRow + 1, fromCol + 1, toRow + 1, toCol + 1
    local text = (((((((((string.rep(" ", depth) .. node:type()) .. " (") .. tostring(lnum)) .. "│") .. tostring(col)) .. " - ") .. tostring(end_lnum)) .. "│") .. tostring(end_col)) .. ")"
    return clamp({
        text = text,
        bufnr = bufnr,
        lnum = lnum,
        col = col,
        end_lnum = end_lnum,
        end_col = end_col
    })
end
local function listNodes(trees, buffer, picker)
    local stack = {}
    local isOpen = true
    picker.onClose(function()
        isOpen = false
        trees = {}
    end)
    for ____, tree in ipairs(__TS__ArrayReverse(__TS__ArraySlice(trees))) do
        pushChildren(
            stack,
            tree:root(),
            0
        )
    end
    local step
    step = function()
        if not isOpen then
            return
        end
        local items = {}
        do
            local next = table.remove(stack)
            while next do
                items[#items + 1] = toItem(next, buffer)
                pushChildren(stack, next.node, next.depth + 1)
                local ____temp_0
                if #items < BATCH_SIZE then
                    ____temp_0 = table.remove(stack)
                else
                    ____temp_0 = nil
                end
                next = ____temp_0
            end
        end
        picker.addItems(items)
        if #stack == 0 then
            picker.finish()
        else
            vim.defer_fn(step, 1)
        end
    end
    step()
end
____exports.source = function(given)
    readNoOptions("treesitter", given)
    local buffer = vim.api.nvim_get_current_buf()
    local parser = parserOf(buffer)
    if not parser then
        showWarning("extra", ("There is no tree-sitter parser for this buffer (filetype \"" .. vim.bo.filetype) .. "\")")
        return nil
    end
    parser:parse(true)
    local trees = {}
    parser:for_each_tree(function(tree)
        local ____temp_1 = #trees + 1
        trees[____temp_1] = tree:copy()
        return ____temp_1
    end)
    return {
        name = "Tree-sitter nodes",
        start = function(picker) return listNodes(trees, buffer, picker) end
    }
end
return ____exports
