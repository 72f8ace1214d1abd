-- Generated from src/jump/motion/move.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local __TS__StringIncludes = require("reflex.lualib").__TS__StringIncludes
local ____exports = {}
local ____glyphs = require("reflex.text.glyphs")
local glyphEnd = ____glyphs.glyphEnd
local glyphStart = ____glyphs.glyphStart
local ____mode = require("reflex.mode")
local currentMode = ____mode.currentMode
local isVisual = ____mode.isVisual
local compare = require("reflex.text.position").compare
local findDestination = require("jump.search.find").findDestination
local cursorPosition = require("reflex.text.cursor").cursorPosition
local BLOCKWISE = ""
local function isVirtualEditOn()
    local flags = tostring(vim.api.nvim_eval("&virtualedit"))
    if __TS__StringIncludes(flags, "all") then
        return not __TS__StringIncludes(flags, "onemore")
    end
    return __TS__StringIncludes(flags, "block") and currentMode() == BLOCKWISE
end
function ____exports.placeCursor(____bindingPattern0, coversTab)
    local col
    local line
    line = ____bindingPattern0.line
    col = ____bindingPattern0.col
    local isWholeTab = coversTab and isVirtualEditOn() and string.sub(
        vim.fn.getline(line),
        col,
        col
    ) == "\t"
    local cells = isWholeTab and vim.fn.virtcol({line, col + 1, 0}) - vim.fn.virtcol({line, col, 0}) - 1 or 0
    vim.fn.cursor(line, col, cells)
end
--- Runs a built-in character search, and leaves no trace in what `;` repeats.
local function builtinSearch(character, forward, count)
    local latest = vim.fn.getcharsearch()
    vim.fn.setcharsearch({char = character, forward = forward, ["until"] = 0})
    vim.cmd(("silent! normal! " .. tostring(count)) .. ";")
    vim.fn.setcharsearch(latest)
end
--- Returns whether the cursor stepped back.
local function retractSelection()
    local start = cursorPosition()
    builtinSearch(
        "x",
        0,
        vim.fn.col("$")
    )
    return compare(
        cursorPosition(),
        start
    ) ~= 0
end
local function extendSelection()
    local ____cursorPosition_result_0 = cursorPosition()
    local line = ____cursorPosition_result_0.line
    local col = ____cursorPosition_result_0.col
    local text = vim.fn.getline(line)
    if col > #text or compare(
        {
            line = vim.fn.line("v"),
            col = vim.fn.col("v")
        },
        {line = line, col = col}
    ) >= 0 then
        return
    end
    local after = glyphEnd(text, col)
    if col > 1 then
        vim.fn.cursor(
            line,
            glyphStart(text, col - 1)
        )
        builtinSearch(
            string.sub(text, col, after - 1),
            1,
            1
        )
    end
    vim.fn.cursor(line, after)
end
local function openFold(line)
    if vim.fn.foldclosed(line) == -1 or not (__TS__StringIncludes(vim.o.foldopen, "hor") or __TS__StringIncludes(vim.o.foldopen, "all")) then
        return
    end
    vim.fn.cursor(line, 1)
    vim.cmd("normal! zv")
end
--- Whether the target was found.
function ____exports.moveCursor(motion, config, isTyped)
    local isExclusive = isVisual() and vim.o.selection == "exclusive"
    local wasRetracted = isExclusive and retractSelection()
    local destination = findDestination(motion, config)
    if destination and isTyped then
        openFold(destination.line)
    end
    if destination then
        ____exports.placeCursor(destination, motion.coversTab and motion.till)
    end
    if isExclusive and not motion.backward and (destination or wasRetracted) then
        extendSelection()
    end
    return destination ~= nil
end
return ____exports
