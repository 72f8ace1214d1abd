-- Generated from src/extra/items/selection.ts by `npm run build`. Do not edit.
local ____exports = {}
local keycodes = require("reflex.core.keys").keycodes
local ____mode = require("reflex.core.mode")
local currentMode = ____mode.currentMode
local isVisual = ____mode.isVisual
local ____position = require("reflex.core.text.position")
local compare = ____position.compare
local lineText = ____position.lineText
--- Ends Visual mode, and returns the first line of what was selected. Nil in any other mode.
function ____exports.takeSelection()
    if not isVisual() then
        return nil
    end
    local mode = currentMode()
    local start = {
        line = vim.fn.line("v"),
        col = vim.fn.col("v")
    }
    local cursor = {
        line = vim.fn.line("."),
        col = vim.fn.col(".")
    }
    local from, to = unpack(
        compare(start, cursor) <= 0 and ({start, cursor}) or ({cursor, start}),
        1,
        2
    )
    vim.cmd("normal! " .. keycodes("<Esc>"))
    local line = lineText(0, from.line)
    if mode == "V" then
        return vim.trim(line)
    end
    if mode == "v" and from.line ~= to.line then
        return string.sub(line, from.col)
    end
    local first, last = math.min(from.col, to.col), math.max(from.col, to.col)
    if vim.o.selection == "exclusive" and first < last then
        return string.sub(line, first, last - 1)
    end
    return string.sub(
        line,
        first,
        math.max(
            vim.fn.matchstrpos(line, ".", last - 1, 1)[3],
            last
        )
    )
end
return ____exports
