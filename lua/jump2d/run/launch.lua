-- Generated from src/jump2d/run/launch.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____mode = require("reflex.mode")
local currentMode = ____mode.currentMode
local isOperatorPending = ____mode.isOperatorPending
local ____events = require("reflex.events")
local announce = ____events.announce
local ____motion = require("reflex.input.motion")
local runMotion = ____motion.runMotion
local runNext = ____motion.runNext
local ____operator = require("reflex.input.operator")
local pendingOperator = ____operator.pendingOperator
local ____notify = require("reflex.notify")
local showError = ____notify.showError
local showFailure = ____notify.showFailure
local ____overrides = require("reflex.config.overrides")
local isDisabled = ____overrides.isDisabled
local ____try = require("reflex.try")
local tryCall = ____try.tryCall
local ____landing = require("jump2d.run.landing")
local moveTo = ____landing.moveTo
local ____options = require("jump2d.options")
local resolveOptions = ____options.resolveOptions
local ____line = require("jump2d.screen.line")
local isIntact = ____line.isIntact
local loop = require("jump2d.run.loop")
local ____groups = require("jump2d.screen.groups")
local defineGroups = ____groups.defineGroups
local ____user = require("jump2d.spotters.user")
local modeOf = ____user.modeOf
local ____spots = require("jump2d.screen.spots")
local destination = ____spots.destination
local miss = ____spots.miss
local offer = ____spots.offer
local withBlanksAndFolds = ____spots.withBlanksAndFolds
local ____state = require("jump2d.state")
local state = ____state.state
--- Runs users' code and ours. A failure becomes one message.
function ____exports.guarded(run)
    local ok, result = tryCall(run)
    if ok then
        return result
    end
    showFailure("jump2d", result)
    return nil
end
function ____exports.newJump(____bindingPattern0)
    local query
    local given
    given = ____bindingPattern0.options
    query = ____bindingPattern0.query
    local options = resolveOptions(given)
    if not state.hasGroups then
        defineGroups()
    end
    return {
        options = options,
        mode = modeOf(options.spotter),
        window = vim.api.nvim_get_current_win(),
        editorMode = currentMode(),
        operator = pendingOperator(),
        count = vim.v.count,
        query = query
    }
end
local function choose(jump, request)
    local hook = jump.options.hooks.before_start
    if hook then
        hook()
        local ____exports_newJump_result_0 = ____exports.newJump(request)
        local options = ____exports_newJump_result_0.options
        local mode = ____exports_newJump_result_0.mode
        local window = ____exports_newJump_result_0.window
        local ____temp_1 = {options, mode, window}
        jump.options = ____temp_1[1]
        jump.mode = ____temp_1[2]
        jump.window = ____temp_1[3]
    end
    if loop.isStopped() then
        return nil
    end
    local ____jump_mode_2 = jump.mode
    local begin = ____jump_mode_2.begin
    local scan = ____jump_mode_2.scan
    if scan == nil then
        scan = function() return {} end
    end
    local ____loop_runLoop_4 = loop.runLoop
    local ____begin_3
    if begin then
        ____begin_3 = begin(jump)
    else
        ____begin_3 = offer(
            jump,
            withBlanksAndFolds(jump, scan)
        )
    end
    local spot = ____loop_runLoop_4(____begin_3, jump)
    if not spot or isIntact(spot.line) then
        return spot
    end
    miss(jump, "The text under that label has changed.")
    return nil
end
--- Lets the user choose a spot.
function ____exports.decide(jump, request)
    if isDisabled("jump2d") or loop.currentJump() then
        return nil
    end
    loop.open(jump)
    local spot = ____exports.guarded(function() return choose(jump, request) end)
    loop.close()
    local changesLastJump = not state.latest or state.latest.options ~= request.options or jump.query ~= nil
    if changesLastJump then
        state.latest = {options = request.options, query = jump.query}
    end
    if not spot then
        loop.finish()
    else
        vim.schedule(function() return loop.unfinishedJump() == jump and loop.finish() end)
    end
    return spot and ({jump = jump, spot = spot})
end
--- Whether the cursor was put where a pending operator can use it.
local function arrive(____bindingPattern0)
    local spot
    local jump
    jump = ____bindingPattern0.jump
    spot = ____bindingPattern0.spot
    local ____jump_options_5 = jump.options
    local action = ____jump_options_5.action
    local hooks = ____jump_options_5.hooks
    local before = vim.fn.getpos(".")
    if action then
        action(destination(spot))
    else
        (jump.mode.land or moveTo)(
            destination(spot),
            jump
        )
    end
    announce("Jump2dJump")
    local ____opt_6 = hooks.after_jump
    if ____opt_6 ~= nil then
        ____opt_6()
    end
    return not action or not isOperatorPending() or not vim.deep_equal(
        before,
        vim.fn.getpos(".")
    )
end
local function land(decision)
    local arrived = ____exports.guarded(function() return arrive(decision) end)
    loop.finish()
    return arrived == true
end
local function move(decision)
    local ____decision_jump_8 = decision.jump
    local editorMode = ____decision_jump_8.editorMode
    local mode = ____decision_jump_8.mode
    if mode.dropsOperator then
        return function() return land(decision) end
    end
    if editorMode ~= "t" then
        return land(decision)
    end
    runNext(
        function() return land(decision) end,
        "<C-\\><C-n>"
    )
    return true
end
function ____exports.jumpMotion(choose)
    return {
        module = "jump2d",
        choose = choose,
        move = move,
        isRemote = function(____bindingPattern0)
            local jump
            jump = ____bindingPattern0.jump
            return jump.mode.dropsOperator == true
        end
    }
end
function ____exports.latestRequest()
    if not state.latest then
        showError("jump2d", "There is no jump to resume.")
    end
    return state.latest
end
--- Wrong options throw.
function ____exports.launch(request)
    if loop.currentJump() or isDisabled("jump2d") and not isOperatorPending() then
        return
    end
    local jump = request and ____exports.newJump(request)
    runMotion(____exports.jumpMotion(function() return request and jump and ____exports.decide(jump, request) end))
end
return ____exports
