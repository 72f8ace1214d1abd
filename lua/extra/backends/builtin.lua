-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____mode = require("reflex.mode")
local currentMode = ____mode.currentMode
local ____interrupt = require("reflex.interrupt")
local isInterrupt = ____interrupt.isInterrupt
local ____compat = require("reflex.compat")
local uv = ____compat.uv
local ____input = require("reflex.input")
local isSpecialKey = ____input.isSpecialKey
local toCharacter = ____input.toCharacter
local ____catalogue = require("extra.picker.catalogue")
local addBatch = ____catalogue.addBatch
local isSearching = ____catalogue.isSearching
local ____commands = require("extra.picker.commands")
local edit = ____commands.edit
local needsMatches = ____commands.needsMatches
local perform = ____commands.perform
local ____draw = require("extra.picker.draw")
local painter = ____draw.painter
local ____keyboard = require("extra.picker.keyboard")
local divertPaste = ____keyboard.divertPaste
local dropInterrupt = ____keyboard.dropInterrupt
local endWait = ____keyboard.endWait
local isTypedAhead = ____keyboard.isTypedAhead
local suspendWait = ____keyboard.suspendWait
local waitForKey = ____keyboard.waitForKey
local ____keys = require("extra.picker.keys")
local keymap = ____keys.keymap
local ____paint = require("extra.picker.paint")
local providePickerGroups = ____paint.providePickerGroups
local ____prompt = require("extra.picker.prompt")
local insertion = ____prompt.insertion
local ____state = require("extra.picker.state")
local clearItems = ____state.clearItems
local clearQuery = ____state.clearQuery
local isBusy = ____state.isBusy
local newState = ____state.newState
local search = ____state.search
local ____ticker = require("extra.picker.ticker")
local newTicker = ____ticker.newTicker
local ____windows = require("extra.picker.windows")
local areOpen = ____windows.areOpen
local closeWindows = ____windows.closeWindows
local fitToScreen = ____windows.fitToScreen
local openWindows = ____windows.openWindows
local ____session = require("extra.backends.session")
local openSession = ____session.openSession
local SLICE_MS = 15
local PROGRESS_MS = 50
local PATIENCE_MS = 2000
local INTERRUPTED = -2
local active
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
        stop = endWait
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
            local isUnseen = isTypedAhead()
            if not isUnseen then
                refresh()
            end
            local ____isClosed_result_2
            if isClosed() then
                ____isClosed_result_2 = nil
            else
                ____isClosed_result_2 = waitForKey()
            end
            local key = ____isClosed_result_2
            if key == nil then
                return {}
            end
            local binding = keys[key]
            if binding and needsMatches(binding) then
                if isUnseen and select(
                    2,
                    vim.wait(
                        PATIENCE_MS,
                        function() return not state.isLoading or isClosed() end,
                        1
                    )
                ) == INTERRUPTED then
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
                typeKey(context, key)
            end
            local outcome = binding and perform(context, binding)
            if outcome then
                return outcome
            end
        end
    end
end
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
    local look = state.options.window or ({})
    windows = openWindows(look)
    ticker = newTicker(function()
        local ok, problem = pcall(function() return refresh(false) end)
        if not ok and not isInterrupt(problem) then
            session.picker.fail(problem)
        elseif not areOpen(windows) then
            endWait()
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
    local restorePaste = divertPaste(function(text)
        edit(
            context,
            insertion(text)
        )
        ticker.request()
    end)
    local onResize = vim.api.nvim_create_autocmd(
        "VimResized",
        {
            group = vim.api.nvim_create_augroup("reflex.extra.picker", {clear = true}),
            callback = function()
                if areOpen(windows) then
                    fitToScreen(windows, look)
                end
                ticker.request()
            end
        }
    )
    session.picker.onClose(function()
        active = nil
        ticker.close()
        restorePaste()
        vim.api.nvim_del_autocmd(onResize)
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
    if active ~= nil then
        active.close()
    end
    providePickerGroups()
    local ____vim_o_5 = vim.o
    local ignorecase = ____vim_o_5.ignorecase
    local smartcase = ____vim_o_5.smartcase
    local state = newState(
        source,
        options,
        {
            ignorecase = ignorecase,
            smartcase = smartcase,
            lower = function(text) return vim.fn.tolower(text) end
        }
    )
    local session, interact = open(state)
    active = session
    local endOuterWait = suspendWait()
    local ok, outcome = pcall(function()
        session.start()
        return interact()
    end)
    if not ok and isInterrupt(outcome) then
        dropInterrupt()
    end
    local ____session_close_7 = session.close
    local ____ok_6
    if ok then
        ____ok_6 = outcome.item
    else
        ____ok_6 = nil
    end
    ____session_close_7(____ok_6)
    endOuterWait()
    if not ok then
        error(outcome, 0)
    end
    if source.choose or currentMode() == "c" then
        vim.cmd("redraw")
    end
    local ____opt_8 = outcome.finish
    if ____opt_8 ~= nil then
        ____opt_8()
    end
    return outcome.item
end
return ____exports
