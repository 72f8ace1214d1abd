-- Generated from src/jump/hints.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayUnshift = ____lualib.__TS__ArrayUnshift
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local ____exports = {}
local unlessInterrupted = require("reflex.core.errors").unlessInterrupted
local syllableReader = require("reflex.core.sounds.syllable").syllableReader
local cursorPosition = require("reflex.core.text.position").cursorPosition
local ____utf8 = require("reflex.core.text.utf8")
local characterLength = ____utf8.characterLength
local characterStart = ____utf8.characterStart
local removeMatches = require("jump.jumping").removeMatches
local needleOf = require("jump.search").needleOf
local GROUPS = {"JumpHintFirst", "JumpHintSecond", "JumpHintLater"}
--- The most that `matchaddpos()` takes on 0.7.
local POSITIONS_PER_MATCH = 8
--- One hint a word: its character with the fewest presses, and the nearest of equals.
local function bestTargets(cells, count)
    local hints = {}
    local stops = {}
    local best
    for ____, ____value in ipairs(cells) do
        local line = ____value.line
        local col = ____value.col
        local targets = ____value.targets
        local isKeyword = ____value.isKeyword
        if best and (not isKeyword or line ~= best.line) then
            hints[#hints + 1] = best
            best = nil
        end
        for ____, target in ipairs(targets) do
            stops[target] = (stops[target] or 0) + 1
        end
        local presses = (stops[targets[1]] or 0) - count + 1
        if isKeyword and presses >= 1 and presses < (best and best.presses or math.huge) then
            best = {line = line, col = col, presses = presses}
        end
    end
    if best then
        hints[#hints + 1] = best
    end
    return hints
end
local function kindOf(character, config)
    local targets = {character}
    for ____, other in ipairs(needleOf(
        character,
        __TS__ObjectAssign({}, config, {case = "ignore"})
    ).parts[1]) do
        if other ~= character and __TS__ArrayIncludes(
            needleOf(other, config).parts[1],
            character
        ) then
            targets[#targets + 1] = other
        end
    end
    for ____, ____value in ipairs(syllableReader(config.match.scripts)(character, 1)) do
        local sounds = ____value.sounds
        for ____, sound in ipairs(sounds) do
            if not __TS__ArrayIncludes(
                targets,
                string.sub(sound, 1, 1)
            ) then
                __TS__ArrayUnshift(
                    targets,
                    string.sub(sound, 1, 1)
                )
            end
        end
    end
    local isComposing = vim.fn.strchars("a" .. character, 1) == 1
    return {
        targets = targets,
        isKeyword = vim.fn.match(character, "\\k") == 0,
        isComposing = isComposing
    }
end
--- From the cursor to the window's edge. Hidden text counts too, so a huge line or fold ends the list early.
local function cellsAhead(backward, config)
    local origin = cursorPosition()
    local lastLine = config.multiline and vim.fn.line(backward and "w0" or "w$") or origin.line
    local kinds = {}
    local cells = {}
    local budget = 2 * vim.api.nvim_win_get_width(0) * vim.api.nvim_win_get_height(0)
    for line = origin.line, lastLine, backward and -1 or 1 do
        local text = vim.fn.getline(line)
        local col = line == origin.line and origin.col or (backward and #text + 1 or 0)
        while true do
            local ____budget_2 = budget
            budget = ____budget_2 - 1
            if not (____budget_2 > 0) then
                break
            end
            col = backward and characterStart(text, col - 1) or col + (col == 0 and 1 or characterLength(text, col))
            if col < 1 or col > #text then
                break
            end
            local character = string.sub(
                text,
                col,
                col + characterLength(text, col) - 1
            )
            local kind = kinds[character] or kindOf(character, config)
            kinds[character] = kind
            if not kind.isComposing then
                cells[#cells + 1] = {line = line, col = col, targets = kind.targets, isKeyword = kind.isKeyword}
            end
        end
        if budget <= 0 then
            break
        end
    end
    return cells
end
local function show(hints)
    __TS__ArrayForEach(
        GROUPS,
        function(____, group, index)
            local own = __TS__ArrayFilter(
                hints,
                function(____, ____bindingPattern0)
                    local presses
                    presses = ____bindingPattern0.presses
                    return math.min(presses, #GROUPS) == index + 1
                end
            )
            local positions = __TS__ArrayMap(
                own,
                function(____, ____bindingPattern0)
                    local col
                    local line
                    line = ____bindingPattern0.line
                    col = ____bindingPattern0.col
                    return {line, col}
                end
            )
            do
                local first = 0
                while first < #positions do
                    vim.fn.matchaddpos(
                        group,
                        __TS__ArraySlice(positions, first, first + POSITIONS_PER_MATCH)
                    )
                    first = first + POSITIONS_PER_MATCH
                end
            end
        end
    )
end
--- Shows the hints for as long as `read` waits.
function ____exports.withHints(backward, count, config, read)
    local window = vim.api.nvim_get_current_win()
    local target = unlessInterrupted(function()
        show(bestTargets(
            cellsAhead(backward, config),
            count
        ))
        return read()
    end)
    removeMatches(window, GROUPS)
    return target
end
return ____exports
