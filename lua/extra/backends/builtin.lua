-- Generated from src/extra/backends/builtin.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____compat = require("reflex.compat")
local uv = ____compat.uv
local ____character = require("reflex.input.character")
local toCharacter = ____character.toCharacter
local ____interrupt = require("reflex.input.interrupt")
local isInterrupt = ____interrupt.isInterrupt
local ____keycodes = require("reflex.input.keycodes")
local isSpecialKey = ____keycodes.isSpecialKey
local ____line_2Dedit = require("reflex.input.line-edit")
local insertion = ____line_2Dedit.insertion
local ____typeahead = require("reflex.input.typeahead")
local isKeyWaiting = ____typeahead.isKeyWaiting
local takeKey = ____typeahead.takeKey
local ____wait = require("reflex.input.wait")
local waitForInput = ____wait.waitForInput
local waitUntil = ____wait.waitUntil
local ____mode = require("reflex.mode")
local currentMode = ____mode.currentMode
local ____case = require("reflex.text.case")
local currentCaseRules = ____case.currentCaseRules
local ____try = require("reflex.try")
local tryCall = ____try.tryCall
local ____catalogue = require("extra.picker.match.catalogue")
local addBatch = ____catalogue.addBatch
local isSearching = ____catalogue.isSearching
local ____commands = require("extra.picker.ui.commands")
local edit = ____commands.edit
local needsMatches = ____commands.needsMatches
local perform = ____commands.perform
local ____draw = require("extra.picker.ui.draw")
local painter = ____draw.painter
local ____keys = require("extra.picker.ui.keys")
local keymap = ____keys.keymap
local ____paint = require("extra.picker.ui.paint")
local providePickerGroups = ____paint.providePickerGroups
local ____state = require("extra.picker.ui.state")
local clearItems = ____state.clearItems
local clearQuery = ____state.clearQuery
local isBusy = ____state.isBusy
local newState = ____state.newState
local search = ____state.search
local ____ticker = require("extra.picker.ui.ticker")
local newTicker = ____ticker.newTicker
local ____windows = require("extra.picker.ui.windows")
local areOpen = ____windows.areOpen
local closeWindows = ____windows.closeWindows
local fitToScreen = ____windows.fitToScreen
local openWindows = ____windows.openWindows
local ____session = require("extra.backends.session")
local openSession = ____session.openSession
--- How long matching may keep a key waiting.
local SLICE_MS = 15
--- How often the progress of loading and matching is drawn.
local PROGRESS_MS = 50
--- How long a key that was typed ahead waits for the items.
local TYPEAHEAD_WAIT_MS = 2000
--- Only one picker is open at a time.
local running = {}
local function receiver(state, changed)
    return {
        clear = function()
            if not state.isRefined then
                clearItems(state)
            end
        end,
        add = function(batch)
            if not state.isRefined then
                addBatch(state.catalogue, batch)
            end
            changed()
        end,
        finish = function()
            state.isLoading = false
            changed()
        end,
        restart = function()
            state.isRefined = false
            clearQuery(state)
        end,
        stop = function() return nil end
    }
end
local function typeKey(context, key)
    local ____isSpecialKey_result_0
    if isSpecialKey(key) then
        ____isSpecialKey_result_0 = nil
    else
        ____isSpecialKey_result_0 = toCharacter(key)
    end
    local text = ____isSpecialKey_result_0
    if text ~= nil and string.byte(text) >= 32 then
        edit(
            context,
            insertion(text)
        )
    end
end
local function readKeys(context, session, refresh)
    local ____context_1 = context
    local state = ____context_1.state
    local keys = keymap(state)
    local function isClosed()
        return not session.isOpen or not areOpen(context.windows)
    end
    do
        while true do
            do
                local __continue15
                repeat
                    local isUnseen = isKeyWaiting()
                    local input = waitForInput({show = refresh, isOver = isClosed})
                    if not input then
                        return {}
                    end
                    if input.kind == "paste" then
                        edit(
                            context,
                            insertion(input.text)
                        )
                    end
                    if input.kind == "resize" then
                        fitToScreen(context.windows, state.options.window or ({}))
                    end
                    if input.kind ~= "key" then
                        __continue15 = true
                        break
                    end
                    local binding = keys[input.key]
                    if binding and needsMatches(binding) then
                        if isUnseen and not waitUntil(
                            function() return not state.isLoading or isClosed() end,
                            TYPEAHEAD_WAIT_MS
                        ) then
                            return {}
                        end
                        search(
                            state,
                            function() return true end
                        )
                    end
                    if isClosed() then
                        return {}
                    end
                    if not binding then
                        typeKey(context, input.key)
                    end
                    local outcome = binding and perform(context, binding)
                    if outcome then
                        return outcome
                    end
                    __continue15 = true
                until true
                if not __continue15 then
                    break
                end
            end
        end
    end
end
--- Opens the windows, and returns the function that reads keys. Closing the session takes everything down.
local function open(state)
    local refresh, windows, ticker, draw, session, drawnAt
    function refresh(isForUser)
        if not areOpen(windows) then
            return
        end
        local deadline = uv.hrtime() + SLICE_MS * 1000000
        search(
            state,
            function() return uv.hrtime() < deadline end
        )
        local isDue = isForUser or not isBusy(state) or uv.hrtime() - drawnAt > PROGRESS_MS * 1000000
        if isDue then
            draw()
            drawnAt = uv.hrtime()
        end
        if isSearching(state.catalogue) then
            ticker.request()
        elseif not isDue then
            ticker.request(PROGRESS_MS)
        end
    end
    windows = openWindows(state.options.window or ({}))
    ticker = newTicker(function()
        local ok, problem = tryCall(function() return refresh(false) end)
        if ok then
            return
        end
        if isInterrupt(problem) then
            session.close()
        else
            session.picker.fail(problem)
        end
    end)
    draw = painter(
        state,
        windows,
        function() return ticker.request() end
    )
    session = openSession(
        state.source,
        receiver(state, ticker.request)
    )
    local context = {state = state, windows = windows, picker = session.picker}
    drawnAt = 0
    session.picker.onClose(function()
        running.session = nil
        ticker.close()
        closeWindows()
        state.catalogue.blocks = {}
        clearItems(state)
    end)
    return session, function() return readKeys(
        context,
        session,
        function() return refresh(true) end
    ) end
end
function ____exports.pick(source, options)
    local ____opt_2 = running.session
    if ____opt_2 ~= nil then
        ____opt_2.close()
    end
    providePickerGroups()
    local state = newState(
        source,
        options,
        currentCaseRules()
    )
    local session, interact = open(state)
    running.session = session
    local ok, outcome = tryCall(function()
        session.start()
        return interact()
    end)
    if not ok and isInterrupt(outcome) then
        takeKey()
    end
    local ____session_close_5 = session.close
    local ____ok_4
    if ok then
        ____ok_4 = outcome.item
    else
        ____ok_4 = nil
    end
    ____session_close_5(____ok_4)
    if not ok then
        error(outcome, 0)
    end
    if source.choose or currentMode() == "c" then
        vim.cmd("redraw")
    end
    local ____opt_6 = outcome.finish
    if ____opt_6 ~= nil then
        ____opt_6()
    end
    return outcome.item
end
return ____exports
