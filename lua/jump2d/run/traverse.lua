-- Generated from src/jump2d/run/traverse.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local __TS__ArrayMap = require("reflex.lualib").__TS__ArrayMap
local ____exports = {}
local ____motion = require("reflex.core.input.motion")
local motionKeys = ____motion.motionKeys
local runMotion = ____motion.runMotion
local keycodes = require("reflex.core.keys").keycodes
local showInfo = require("reflex.core.message.notify").showInfo
local ____mode = require("reflex.core.mode")
local currentMode = ____mode.currentMode
local isOperatorPending = ____mode.isOperatorPending
local ____position = require("reflex.core.text.position")
local compare = ____position.compare
local cursorPosition = ____position.cursorPosition
local miss = require("jump2d.labels.offer").miss
local lineReader = require("jump2d.line").lineReader
local ____spots = require("jump2d.screen.spots")
local destination = ____spots.destination
local withBlanksAndFolds = ____spots.withBlanksAndFolds
local ____landing = require("jump2d.run.landing")
local landingOf = ____landing.landingOf
local latestLanding = ____landing.latestLanding
local placeCursor = ____landing.placeCursor
local DESC = "Go on through the matches of the last jump"
local MODES = {"n", "x", "o"}
local function finderOf(jump)
    local ____jump_mode_0 = jump.mode
    local finder = ____jump_mode_0.finder
    local scan = ____jump_mode_0.scan
    if finder or not scan then
        return finder and finder(jump)
    end
    local scanLine = withBlanksAndFolds(jump, scan)
    return function(line) return __TS__ArrayMap(
        scanLine(line),
        function(____, at) return {at, at + 1} end
    ) end
end
--- The landing of the `count`th match from the cursor, round the end of the buffer under 'wrapscan'.
local function findLanding(jump, find, step, count)
    local origin, lineCount, readLine = cursorPosition(), vim.api.nvim_buf_line_count(0), lineReader()
    local left = count
    for distance = 0, lineCount do
        local unwrapped = origin.line + step * distance
        local hasWrapped = unwrapped < 1 or unwrapped > lineCount
        if hasWrapped and not vim.o.wrapscan then
            break
        end
        local line = readLine((unwrapped - 1) % lineCount + 1)
        local matches = find(line)
        for index = step == 1 and 0 or #matches - 1, step == 1 and #matches - 1 or 0, step do
            local at, after = unpack(matches[index + 1], 1, 2)
            local landing = landingOf(
                destination({line = line, at = at, after = after, label = ""}),
                jump.options.land,
                step == -1
            )
            local isAhead = compare(landing, origin) * step > 0
            local ____temp_3 = isAhead ~= hasWrapped
            if ____temp_3 then
                left = left - 1
                ____temp_3 = left == 0
            end
            if ____temp_3 then
                return landing
            end
        end
    end
    return nil
end
local function motionFor(way)
    local function choose()
        local jump = latestLanding.jump
        local find = jump and finderOf(jump)
        if not jump or not find then
            showInfo("jump2d", "There is no jump to go on from.")
            return nil
        end
        local landing = findLanding(jump, find, jump.options.direction == "backward" == (way == 1) and -1 or 1, vim.v.count1)
        if not landing then
            miss(jump)
        end
        return landing
    end
    local function move(landing)
        placeCursor(
            landing,
            latestLanding.jump.options.inclusive,
            currentMode()
        )
        return true
    end
    return {module = "jump2d", choose = choose, move = move}
end
---
-- @public Called by the keys of `keysFor`.
function ____exports.run(way)
    runMotion(motionFor(way))
end
---
-- @public The keys that an <expr> mapping types. `way` is 1 for the last jump's own direction.
function ____exports.keysFor(way)
    return isOperatorPending() and motionKeys(motionFor(way)) or keycodes(("<Cmd>lua require'jump2d.run.traverse'.run(" .. tostring(way)) .. ")<CR>")
end
local function unmapRepeatKeys()
    for ____, mode in ipairs(MODES) do
        for ____, ____value in ipairs(vim.api.nvim_buf_get_keymap(0, mode)) do
            local lhs = ____value.lhs
            local desc = ____value.desc
            if desc == DESC then
                vim.api.nvim_buf_del_keymap(0, mode, lhs)
            end
        end
    end
end
local function press(key)
    if vim.fn.getcharsearch().char == "" then
        return ____exports.keysFor(key == ";" and 1 or -1)
    end
    unmapRepeatKeys()
    vim.api.nvim_feedkeys(key, "im", false)
    return ""
end
--- Maps `;` and `,` in the buffer, so that global mappings stay as they are. Whoever provides `f` also sets Neovim's
-- character search, so an empty one says that no `f` has come since.
function ____exports.mapRepeatKeys()
    vim.fn.setcharsearch({char = "", forward = 1, ["until"] = 0})
    for ____, key in ipairs({";", ","}) do
        do
            local __continue27
            repeat
                if key == vim.g.mapleader or key == vim.g.maplocalleader then
                    __continue27 = true
                    break
                end
                local options = {
                    expr = true,
                    noremap = true,
                    silent = true,
                    desc = DESC,
                    callback = function() return press(key) end
                }
                for ____, mode in ipairs(MODES) do
                    if vim.fn.maparg(key, mode, false, true).buffer ~= 1 then
                        vim.api.nvim_buf_set_keymap(
                            0,
                            mode,
                            key,
                            "",
                            options
                        )
                    end
                end
                __continue27 = true
            until true
            if not __continue27 then
                break
            end
        end
    end
end
return ____exports
