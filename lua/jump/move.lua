-- Generated from src/jump/move.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local keycodes = require("reflex.core.keys").keycodes
local ____mode = require("reflex.core.mode")
local currentMode = ____mode.currentMode
local isVisual = ____mode.isVisual
local ____glyphs = require("reflex.core.text.glyphs")
local glyphEnd = ____glyphs.glyphEnd
local glyphStart = ____glyphs.glyphStart
local ____position = require("reflex.core.text.position")
local compare = ____position.compare
local cursorPosition = ____position.cursorPosition
local previousCharacter = ____position.previousCharacter
local isRepeat = require("jump.motion").isRepeat
local findDestination = require("jump.search").findDestination
local BLOCKWISE = ""
local function isVirtualEditOn()
    local flags = tostring(vim.api.nvim_eval("&virtualedit"))
    if __TS__StringIncludes(flags, "all") then
        return not __TS__StringIncludes(flags, "onemore")
    end
    return __TS__StringIncludes(flags, "block") and currentMode() == BLOCKWISE
end
local function placeCursor(____bindingPattern0, coversTab)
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
        placeCursor(destination, motion.coversTab and motion.till)
    end
    if isExclusive and not motion.backward and (destination or wasRetracted) then
        extendSelection()
    end
    return destination ~= nil
end
--- Whether `v` stands between the operator and the motion, turning inclusive and exclusive round.
function ____exports.isToggled()
    return currentMode() == "nov"
end
--- An operator cannot end on a line break, so the break stays, as it does with the offsets of a search.
local function operatorDestination(motion, config)
    local ____end = findDestination(motion, config)
    if not ____end or ____end.col < vim.fn.col({____end.line, "$"}) then
        return ____end
    end
    if not motion.backward then
        return previousCharacter({line = ____end.line + 1, col = 1})
    end
    return ____end.line < vim.fn.line(".") and ({line = ____end.line + 1, col = 1}) or ____end
end
--- The built-in keys, where they end at the same place and ours would differ in some detail: a forward motion that
-- the user has forced, or that starts in a closed fold.
function ____exports.builtinKeys(key, motion, config, mode)
    local isPlain = mode == "no" and vim.fn.foldclosed(vim.fn.line(".")) == -1
    if motion.backward or isPlain then
        return nil
    end
    local builtin = findDestination(
        motion,
        __TS__ObjectAssign({}, config, {multiline = false, case = "match", match = {scripts = {}}})
    )
    local destination = builtin and operatorDestination(motion, config)
    if not builtin or not destination or compare(builtin, destination) ~= 0 then
        return nil
    end
    return isRepeat(key) and key or keycodes(key .. (string.gsub(motion.target, "<", "<lt>")))
end
--- Gives the operator both ends, inclusive. The last resort, as it sets the Visual marks.
local function select(from, to)
    vim.fn.cursor(from.line, from.col)
    vim.cmd("normal! v")
    local isExclusive = vim.o.selection == "exclusive"
    vim.fn.cursor(
        to.line,
        isExclusive and glyphEnd(
            vim.fn.getline(to.line),
            to.col
        ) or to.col
    )
end
--- Puts the cursor where the operator must end. `wasToggled` tells the user's `v` from ours.
function ____exports.moveForOperator(motion, config, wasToggled)
    local origin = cursorPosition()
    local destination = operatorDestination(motion, config)
    if not destination then
        return false
    end
    local mode = currentMode()
    local shouldInclude = motion.backward == wasToggled
    if mode ~= "no" and mode ~= "nov" or shouldInclude == ____exports.isToggled() then
        placeCursor(destination, motion.coversTab)
        return true
    end
    local from, ____end = unpack(motion.backward and ({destination, origin}) or ({origin, destination}), 1, 2)
    if not shouldInclude and compare(from, ____end) == 0 then
        return false
    end
    local to = shouldInclude and ____end or previousCharacter(____end)
    if ____exports.isToggled() and not motion.backward then
        placeCursor(to, true)
    else
        select(from, to)
    end
    return true
end
return ____exports
