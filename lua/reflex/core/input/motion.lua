-- Generated from src/reflex/core/input/motion.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local __TS__StringIncludes = require("reflex.lualib").__TS__StringIncludes
local ____exports = {}
local chooseAndMove, keepForRepeat, UNDEFINED_VARIABLE, MOST_REPEATABLE, known
local has = require("reflex.core.compat").has
local ____errors = require("reflex.core.errors")
local despiteInterrupt = ____errors.despiteInterrupt
local unlessInterrupted = ____errors.unlessInterrupted
local ____keys = require("reflex.core.keys")
local ESCAPE = ____keys.ESCAPE
local keycodes = ____keys.keycodes
local showWarning = require("reflex.core.message.notify").showWarning
local isOperatorPending = require("reflex.core.mode").isOperatorPending
local ____operator = require("reflex.core.input.operator")
local fateOf = ____operator.fateOf
local pendingOperator = ____operator.pendingOperator
local typeCommand = ____operator.typeCommand
function chooseAndMove(motion, isRepeat, earlier)
    local operator = pendingOperator()
    local ____earlier_2 = earlier
    if ____earlier_2 == nil then
        ____earlier_2 = motion.choose(isRepeat)
    end
    local choice = ____earlier_2
    if choice == nil then
        return false
    end
    local ____operator_5 = operator
    if ____operator_5 then
        local ____opt_3 = motion.isRemote
        ____operator_5 = not (____opt_3 and ____opt_3(choice))
    end
    local fate = ____operator_5 and fateOf(operator) or "intact"
    if not operator or fate == "intact" then
        return motion.move(choice, operator)
    end
    if fate == "stale" and not isRepeat then
        return function() return typeCommand((operator.keys .. operator.force) .. ____exports.motionKeys(motion, choice)) end
    end
    showWarning(motion.module, ("The operator was dropped, as " .. (fate == "left" and "the window" or "its text")) .. " changed.")
    return false
end
--- The keys of a motion, for an <expr> mapping to return. `.` replays them. With `choice`, the first run asks nothing.
function ____exports.motionKeys(motion, choice)
    known.fresh = function(isRepeat)
        local ____chooseAndMove_9 = chooseAndMove
        local ____motion_7 = motion
        local ____isRepeat_8 = isRepeat
        local ____isRepeat_6
        if isRepeat then
            ____isRepeat_6 = nil
        else
            ____isRepeat_6 = choice
        end
        return ____chooseAndMove_9(____motion_7, ____isRepeat_8, ____isRepeat_6)
    end
    local ____known_10, ____lastId_11 = known, "lastId"
    local ____known_lastId_12 = ____known_10[____lastId_11] + 1
    ____known_10[____lastId_11] = ____known_lastId_12
    local move = ("v:lua.require'reflex.core.input.motion'.runById(" .. tostring(____known_lastId_12)) .. ")"
    return keycodes(((("<Cmd>if " .. move) .. " | silent! elseif ") .. UNDEFINED_VARIABLE) .. " + 0 | endif<CR>")
end
function keepForRepeat(id, run)
    known.repeatable[id] = run
    local ____known_repeatableIds_19 = known.repeatableIds
    local ____temp_20 = #____known_repeatableIds_19 + 1
    ____known_repeatableIds_19[____temp_20] = id
    if ____temp_20 > MOST_REPEATABLE then
        known.repeatable[table.remove(known.repeatableIds, 1)] = nil
    end
end
UNDEFINED_VARIABLE = "reflex_motion_failed"
MOST_REPEATABLE = 100
known = {
    lastId = 0,
    fresh = nil,
    repeatable = {},
    repeatableIds = {},
    afterDrop = nil
}
--- Beeps, and ends the macro or mapping that is running: so does an unknown `:wincmd`.
local function endMacro()
    despiteInterrupt(function() return vim.cmd("wincmd ?") end)
end
--- Runs `work` as the next command, after `keys`.
function ____exports.runNext(work, keys, flags)
    if keys == nil then
        keys = ""
    end
    if flags == nil then
        flags = "in"
    end
    known.afterDrop = work
    vim.api.nvim_feedkeys(
        keycodes(keys .. "<Cmd>lua require'reflex.core.input.motion'.runWork()<CR>"),
        flags,
        false
    )
end
---
-- @public Called by the keys of `runNext`.
function ____exports.runWork()
    local work = known.afterDrop
    known.afterDrop = nil
    if work then
        unlessInterrupted(work)
    end
end
--- Cancels the command line of `motionKeys`, and the operator with it. An error would not, under `:silent!`.
local function dropByRefusal(work)
    local ____vim_v_0 = vim.v
    local errmsg = ____vim_v_0.errmsg
    vim.schedule(function()
        if __TS__StringIncludes(vim.v.errmsg, UNDEFINED_VARIABLE) then
            vim.v.errmsg = errmsg
        end
    end)
    if work then
        ____exports.runNext(work)
    else
        endMacro()
    end
    vim.api.nvim_feedkeys(ESCAPE, "in", false)
end
--- In a user's own mapping, only an error drops the operator. No call into Vimscript may follow, as it would undo that.
local function dropByError(work)
    local ____vim_v_1 = vim.v
    local errmsg = ____vim_v_1.errmsg
    despiteInterrupt(function() return vim.cmd("redraw") end)
    endMacro()
    if work or vim.o.cmdheight == 0 then
        ____exports.runNext(
            work or (function() return vim.cmd("redraw") end),
            "",
            "int"
        )
    end
    if has.errorEcho then
        vim.api.nvim_echo({{""}}, false, {err = true})
    else
        vim.api.nvim_err_writeln("")
    end
    vim.v.errmsg = errmsg
end
---
-- @public Called by the keys of `motionKeys`. Whether the operator may go ahead.
function ____exports.runById(id)
    local ____temp_13
    if id == known.lastId then
        ____temp_13 = known.fresh
    else
        ____temp_13 = nil
    end
    local fresh = ____temp_13
    if fresh then
        known.fresh = nil
    end
    local run = fresh or known.repeatable[id]
    local isChange = isOperatorPending() and (vim.v.operator ~= "y" or __TS__StringIncludes(vim.o.cpoptions, "y"))
    local ____unlessInterrupted_result_16 = unlessInterrupted(function() return run and run(not fresh) end)
    if ____unlessInterrupted_result_16 == nil then
        ____unlessInterrupted_result_16 = false
    end
    local outcome = ____unlessInterrupted_result_16
    if outcome ~= true then
        local ____dropByRefusal_18 = dropByRefusal
        local ____temp_17
        if outcome == false then
            ____temp_17 = nil
        else
            ____temp_17 = outcome
        end
        ____dropByRefusal_18(____temp_17)
    elseif fresh and isChange then
        keepForRepeat(id, fresh)
    end
    return outcome == true
end
--- Runs a motion at once, for a public function or a command.
function ____exports.runMotion(motion)
    local hasOperator = isOperatorPending()
    local ____unlessInterrupted_result_21 = unlessInterrupted(function() return chooseAndMove(motion, false) end)
    if ____unlessInterrupted_result_21 == nil then
        ____unlessInterrupted_result_21 = false
    end
    local outcome = ____unlessInterrupted_result_21
    if outcome == true then
        return
    end
    if hasOperator then
        local ____dropByError_23 = dropByError
        local ____temp_22
        if outcome == false then
            ____temp_22 = nil
        else
            ____temp_22 = outcome
        end
        ____dropByError_23(____temp_22)
    elseif outcome == false then
        endMacro()
    else
        outcome()
    end
end
return ____exports
