-- Generated from src/jump2d/run/launch.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local __TS__ObjectAssign = require("reflex.lualib").__TS__ObjectAssign
local ____exports = {}
local isDisabled = require("reflex.core.config.settings").isDisabled
local checkArgument = require("reflex.core.config.schema").checkArgument
local ____errors = require("reflex.core.errors")
local tryCall = ____errors.tryCall
local withCleanUp = ____errors.withCleanUp
local ____motion = require("reflex.core.input.motion")
local motionKeys = ____motion.motionKeys
local runMotion = ____motion.runMotion
local runNext = ____motion.runNext
local pendingOperator = require("reflex.core.input.operator").pendingOperator
local announce = require("reflex.core.message.events").announce
local ____notify = require("reflex.core.message.notify")
local showError = ____notify.showError
local showFailure = ____notify.showFailure
local ____mode = require("reflex.core.mode")
local currentMode = ____mode.currentMode
local isOperatorPending = ____mode.isOperatorPending
local ____builtins = require("jump2d.builtins")
local defaultSpotter = ____builtins.defaultSpotter
local loadMode = ____builtins.loadMode
local modeNames = ____builtins.modeNames
local ____offer = require("jump2d.labels.offer")
local miss = ____offer.miss
local offerScanned = ____offer.offerScanned
local isIntact = require("jump2d.line").isIntact
local resolveOptions = require("jump2d.options").resolveOptions
local prepareScreen = require("jump2d.paint.groups").prepareScreen
local ____spots = require("jump2d.screen.spots")
local destination = ____spots.destination
local withBlanksAndFolds = ____spots.withBlanksAndFolds
local suspendScrolloff = require("jump2d.screen.windows").suspendScrolloff
local ____landing = require("jump2d.run.landing")
local latestLanding = ____landing.latestLanding
local moveTo = ____landing.moveTo
local wayBack = ____landing.wayBack
local loop = require("jump2d.run.loop")
--- What `resume` runs.
local state = {}
--- Runs users' code and ours. A failure becomes one message.
function ____exports.guarded(run)
    local ok, result = tryCall(run)
    if ok then
        return result
    end
    showFailure("jump2d", result)
    return nil
end
local function modeOf(____bindingPattern0)
    local targets
    local spotter
    spotter = ____bindingPattern0.spotter
    if spotter == nil then
        spotter = defaultSpotter
    end
    targets = ____bindingPattern0.targets
    if targets then
        return require("jump2d.spotters.targets").mode
    end
    local name = modeNames[spotter]
    return name == nil and require("jump2d.spotters.user").modeOf(spotter) or loadMode(name)
end
function ____exports.newJump(____bindingPattern0)
    local isRepeat
    local count
    local query
    local given
    given = ____bindingPattern0.options
    query = ____bindingPattern0.query
    count = ____bindingPattern0.count
    if count == nil then
        count = vim.v.count
    end
    isRepeat = ____bindingPattern0.isRepeat
    local options = resolveOptions(given)
    local mode = modeOf(options)
    prepareScreen()
    return {
        options = options,
        mode = mode,
        window = vim.api.nvim_get_current_win(),
        editorMode = currentMode(),
        operator = pendingOperator(),
        count = count,
        query = query,
        turn = 0,
        mayOperateElsewhere = mode.operatesElsewhere and not isRepeat
    }
end
local function presetQuery(____bindingPattern0)
    local query
    query = ____bindingPattern0.options.query
    local ____temp_0
    if type(query) == "function" then
        ____temp_0 = query()
    else
        ____temp_0 = query
    end
    local text = ____temp_0
    checkArgument("jump2d", "query()", text, {type = "string"})
    local ____temp_1
    if text == "" then
        ____temp_1 = nil
    else
        ____temp_1 = text
    end
    return ____temp_1
end
local function ask(step, jump)
    local choice = loop.runLoop(step, jump)
    if not choice or isIntact(choice.spot.line) then
        return choice
    end
    miss(jump, "The text under that label has changed.")
    return nil
end
local function choose(jump, request)
    if jump.query == nil then
        jump.query = presetQuery(jump)
    end
    local hook = jump.options.hooks.before_start
    if hook then
        hook()
        local ____exports_newJump_result_2 = ____exports.newJump(request)
        local options = ____exports_newJump_result_2.options
        local mode = ____exports_newJump_result_2.mode
        local window = ____exports_newJump_result_2.window
        jump.options, jump.mode, jump.window = options, mode, window
    end
    if loop.isStopped() then
        return nil
    end
    if jump.options.on_cancel == "return" then
        jump.onCancel = wayBack(jump)
    end
    local ____jump_mode_3 = jump.mode
    local begin = ____jump_mode_3.begin
    local scan = ____jump_mode_3.scan
    if scan == nil then
        scan = function() return {} end
    end
    local ____ask_5 = ask
    local ____begin_4
    if begin then
        ____begin_4 = begin(jump)
    else
        ____begin_4 = offerScanned(
            jump,
            withBlanksAndFolds(jump, scan)
        )
    end
    return ____ask_5(____begin_4, jump)
end
--- Lets the user choose a spot.
function ____exports.decide(jump, request)
    if isDisabled("jump2d") or loop.currentJump() then
        return nil
    end
    loop.open(jump)
    local choice = ____exports.guarded(function() return choose(jump, request) end)
    loop.close()
    local changesLastJump = not state.latest or state.latest.options ~= request.options or jump.query ~= nil
    if changesLastJump then
        state.latest = {options = request.options, query = jump.query}
    end
    if not choice then
        loop.finish()
    else
        vim.schedule(function() return loop.unfinishedJump() == jump and not loop.currentJump() and loop.finish() end)
    end
    return choice and __TS__ObjectAssign({}, choice, {jump = jump})
end
local function remember(jump)
    latestLanding.jump = jump
    if jump.options.repeat_keys then
        require("jump2d.run.traverse").mapRepeatKeys()
    end
end
--- Whether the cursor was put where a pending operator can use it.
local function arrive(jump, spot)
    local ____jump_options_6 = jump.options
    local action = ____jump_options_6.action
    local hooks = ____jump_options_6.hooks
    local before = vim.fn.getpos(".")
    if action then
        action(destination(spot))
    else
        (jump.mode.land or moveTo)(
            destination(spot),
            jump
        )
    end
    jump.hasLanded = true
    if not action and not jump.mode.land then
        remember(jump)
    end
    announce("Jump2dJump")
    local ____opt_7 = hooks.after_jump
    if ____opt_7 ~= nil then
        ____opt_7()
    end
    return not action or not isOperatorPending() or not vim.deep_equal(
        before,
        vim.fn.getpos(".")
    )
end
--- Lands, and again for each answer to what is asked after that.
local function landAndAsk(jump, ____bindingPattern0)
    local followUp
    local spot
    spot = ____bindingPattern0.spot
    followUp = ____bindingPattern0.followUp
    local arrived = ____exports.guarded(function() return arrive(jump, spot) end) == true
    if arrived and followUp and loop.unfinishedJump() == jump then
        loop.reopen(jump)
        local choice = ____exports.guarded(function() return ask(
            followUp(),
            jump
        ) end)
        loop.close()
        if choice then
            return landAndAsk(jump, choice)
        end
    end
    loop.finish()
    return arrived
end
local function land(decision)
    local ____decision_9 = decision
    local jump = ____decision_9.jump
    local spot = ____decision_9.spot
    local followUp = ____decision_9.followUp
    local function run()
        return landAndAsk(jump, decision)
    end
    local ____temp_10
    if followUp and not jump.mode.land then
        ____temp_10 = withCleanUp(
            run,
            suspendScrolloff(spot.line.window)
        )
    else
        ____temp_10 = run()
    end
    return ____temp_10
end
--- Whether the operator is dropped, to be typed again at the spot.
local function isTypedAgain(____bindingPattern0)
    local spot
    local jump
    jump = ____bindingPattern0.jump
    spot = ____bindingPattern0.spot
    local ____jump_11 = jump
    local operator = ____jump_11.operator
    local mayOperateElsewhere = ____jump_11.mayOperateElsewhere
    local options = ____jump_11.options
    local window = ____jump_11.window
    if not operator or not mayOperateElsewhere or options.action then
        return false
    end
    return spot.line.window ~= window or options.paste
end
--- There the same motion follows the operator, with its choice made.
local function typeAgain(decision, motion)
    local ____decision_12 = decision
    local jump = ____decision_12.jump
    local spot = ____decision_12.spot
    local ____destination_result_13 = destination(spot)
    local win_id = ____destination_result_13.win_id
    local line = ____destination_result_13.line
    local column = ____destination_result_13.column
    jump.mayOperateElsewhere = false
    local keys = (jump.operator.keys .. jump.operator.force) .. motionKeys(motion, decision)
    require("jump2d.remote.command").runRemotely({window = win_id, position = {line = line, col = column}, keys = keys}, jump.options)
end
local function move(decision, motion)
    local ____decision_jump_14 = decision.jump
    local editorMode = ____decision_jump_14.editorMode
    local mode = ____decision_jump_14.mode
    if mode.dropsOperator then
        return function() return land(decision) end
    end
    if isTypedAgain(decision) then
        return function() return typeAgain(decision, motion) end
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
    local motion
    motion = {
        module = "jump2d",
        choose = choose,
        move = function(decision) return move(decision, motion) end,
        isRemote = function(decision) return decision.jump.mode.dropsOperator == true or isTypedAgain(decision) end
    }
    return motion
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
