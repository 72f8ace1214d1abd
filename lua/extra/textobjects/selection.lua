-- Generated from src/extra/textobjects/selection.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____mode = require("reflex.core.mode")
local currentMode = ____mode.currentMode
local isVisual = ____mode.isVisual
local ____position = require("reflex.core.text.position")
local compare = ____position.compare
local lineText = ____position.lineText
--- Where a textobject last put the cursor, until that Visual mode ends.
local selected = {}
function ____exports.positionOf(mark)
    return {
        line = vim.fn.line(mark),
        col = vim.fn.col(mark)
    }
end
local function before(____bindingPattern0)
    local col
    local line
    line = ____bindingPattern0.line
    col = ____bindingPattern0.col
    return col > 1 and ({line = line, col = col - 1}) or ({
        line = line - 1,
        col = #lineText(0, line - 1) + 1
    })
end
--- The selection; or the cursor as an empty region, which a selection that has only just begun also counts as.
function ____exports.referenceRegion()
    local cursor = ____exports.positionOf(".")
    local mode = currentMode()
    if not isVisual(mode) then
        return {from = cursor}
    end
    local anchor = ____exports.positionOf("v")
    local order = compare(anchor, cursor)
    if order == 0 and (not selected.upTo or compare(selected.upTo, cursor) ~= 0) then
        return {from = cursor}
    end
    local from, to = unpack(order < 0 and ({anchor, cursor}) or ({cursor, anchor}), 1, 2)
    if mode == "V" then
        return {
            from = {line = from.line, col = 1},
            to = {
                line = to.line,
                col = #lineText(0, to.line)
            }
        }
    end
    return {
        from = from,
        to = order ~= 0 and vim.o.selection == "exclusive" and before(to) or to
    }
end
--- A closed fold would be selected whole.
local function moveAndUnfold(____bindingPattern0)
    local col
    local line
    line = ____bindingPattern0.line
    col = ____bindingPattern0.col
    vim.api.nvim_win_set_cursor(0, {line, col - 1})
    if vim.fn.foldclosed(line) ~= -1 then
        vim.cmd("normal! zv")
    end
end
local function rememberSelection()
    selected.upTo = ____exports.positionOf(".")
    vim.api.nvim_create_autocmd(
        "ModeChanged",
        {
            group = vim.api.nvim_create_augroup("reflex.extra.textobjects", {clear = true}),
            pattern = "n:*",
            once = true,
            desc = "Tell a new selection from a textobject of one character",
            callback = function()
                selected.upTo = nil
            end
        }
    )
end
--- With "cmd" in 'selectmode', `v` would start Select mode, where the `o` that follows is text.
local function startVisual(mode)
    local ____vim_o_0 = vim.o
    local selectmode = ____vim_o_0.selectmode
    if selectmode ~= "" then
        vim.cmd("noautocmd set selectmode=")
    end
    vim.cmd("normal! " .. mode)
    if selectmode ~= "" then
        vim.cmd("noautocmd set selectmode=" .. selectmode)
    end
end
--- Selects a range that is not empty, from Visual or Operator-pending mode.
function ____exports.selectRange(____bindingPattern0)
    local visualMode
    local stop
    local start
    start = ____bindingPattern0.start
    stop = ____bindingPattern0.stop
    visualMode = ____bindingPattern0.visualMode
    if visualMode == nil then
        visualMode = "v"
    end
    local mode = currentMode()
    local forced = string.sub(mode, 3)
    local wanted = isVisual(forced) and forced or visualMode
    if mode ~= wanted then
        startVisual(wanted)
    end
    moveAndUnfold(start)
    vim.cmd("normal! o")
    moveAndUnfold(vim.o.selection == "exclusive" and wanted ~= "V" and stop or before(stop))
    if isVisual(mode) then
        rememberSelection()
    end
end
return ____exports
