-- Generated from src/jump/motion/operator.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local __TS__ObjectAssign = require("reflex.lualib").__TS__ObjectAssign
local ____exports = {}
local glyphEnd = require("reflex.text.glyphs").glyphEnd
local currentMode = require("reflex.mode").currentMode
local compare = require("reflex.text.position").compare
local keycodes = require("reflex.input.keycodes").keycodes
local isRepeat = require("jump.motion.motion").isRepeat
local placeCursor = require("jump.motion.move").placeCursor
local findDestination = require("jump.search.find").findDestination
local ____cursor = require("reflex.text.cursor")
local cursorPosition = ____cursor.cursorPosition
local previousCharacter = ____cursor.previousCharacter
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
