-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____mode = require("reflex.mode")
local currentMode = ____mode.currentMode
local isOperatorPending = ____mode.isOperatorPending
local ____events = require("reflex.events")
local announce = ____events.announce
local ____input = require("reflex.input")
local keycodes = ____input.keycodes
local ____message = require("reflex.message")
local report = ____message.report
local reportFailure = ____message.reportFailure
local ____overrides = require("reflex.overrides")
local isDisabled = ____overrides.isDisabled
local ____compat = require("jump2d.compat")
local abandonOperator = ____compat.abandonOperator
local interpreted = ____compat.interpreted
local ____cursor = require("jump2d.cursor")
local moveTo = ____cursor.moveTo
local ____options = require("jump2d.options")
local resolveOptions = ____options.resolveOptions
local ____line = require("jump2d.screen.line")
local isIntact = ____line.isIntact
local session = require("jump2d.session")
local ____setup = require("jump2d.setup")
local ensureGroups = ____setup.ensureGroups
local ____bridge = require("jump2d.spotters.bridge")
local modeOf = ____bridge.modeOf
local ____spots = require("jump2d.spots")
local destination = ____spots.destination
local findSpots = ____spots.findSpots
local miss = ____spots.miss
local offer = ____spots.offer
local withBlanksAndFolds = ____spots.withBlanksAndFolds
local latest
local deferred
function ____exports.guarded(run)
    local ok, result = pcall(run)
    if ok then
        return result
    end
    reportFailure("jump2d", result)
    return nil
end
function ____exports.newJump(____bindingPattern0)
    local query
    local given
    given = ____bindingPattern0.options
    query = ____bindingPattern0.query
    local options = resolveOptions(given)
    ensureGroups()
    return {
        options = options,
        mode = modeOf(options.spotter),
        window = vim.api.nvim_get_current_win(),
        editorMode = currentMode(),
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
    if session.isStopped() then
        return nil
    end
    local ____jump_mode_2 = jump.mode
    local begin = ____jump_mode_2.begin
    local scan = ____jump_mode_2.scan
    if scan == nil then
        scan = function() return {} end
    end
    local ____session_converse_4 = session.converse
    local ____begin_3
    if begin then
        ____begin_3 = begin(jump)
    else
        ____begin_3 = offer(
            findSpots(
                jump,
                withBlanksAndFolds(jump, scan)
            ),
            jump
        )
    end
    local spot = ____session_converse_4(____begin_3, jump)
    if not spot or isIntact(spot.line) then
        return spot
    end
    miss(jump, "The text under that label has changed.")
    return nil
end
local function defer(decision)
    deferred = decision
    vim.schedule(function()
        if deferred ~= decision then
            return
        end
        deferred = nil
        if session.unfinishedJump() == decision.jump then
            session.finish()
        end
    end)
    return decision
end
function ____exports.decide(request)
    if isDisabled("jump2d") or session.currentJump() then
        return nil
    end
    local jump = ____exports.newJump(request)
    session.open(jump)
    local spot = interpreted(function() return ____exports.guarded(function() return choose(jump, request) end) end)
    session.close()
    local isNews = not latest or latest.options ~= request.options or jump.query ~= nil
    if isNews then
        latest = {options = request.options, query = jump.query}
    end
    if spot then
        return defer({jump = jump, spot = spot})
    end
    session.finish()
    return nil
end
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
    deferred = nil
    local arrived = ____exports.guarded(function() return arrive(decision) end)
    session.finish()
    if not arrived and isOperatorPending() then
        abandonOperator()
    end
end
function ____exports.landDeferred()
    local decision = deferred
    if decision then
        land(decision)
    end
    return decision ~= nil
end
local function landAfter(keys, flags)
    vim.api.nvim_feedkeys(
        keycodes(keys .. "<Cmd>lua require'jump2d.launch'.landDeferred()<CR>"),
        flags,
        false
    )
end
function ____exports.conclude(decision)
    local dropsOperator = isOperatorPending() and (not decision or decision.jump.mode.dropsOperator == true)
    if dropsOperator then
        abandonOperator()
    end
    if not decision then
        return
    end
    if decision.jump.editorMode == "t" then
        landAfter("<C-\\><C-n>", "in")
    elseif dropsOperator then
        landAfter("", "int")
    else
        land(decision)
    end
end
function ____exports.latestRequest()
    if not latest then
        report("jump2d", "There is no jump to resume.")
    end
    return latest
end
function ____exports.start(options)
    ____exports.conclude(____exports.decide({options = options}))
end
function ____exports.resume()
    local request = ____exports.latestRequest()
    ____exports.conclude(request and ____exports.decide(request))
end
return ____exports
