-- Generated from src/extra/backends/builtin.ts by `npm run build`. Do not edit.
local __TS__ObjectAssign = require("reflex.lualib").__TS__ObjectAssign
local ____exports = {}
local uv = require("reflex.core.compat").uv
local ____errors = require("reflex.core.errors")
local isInterrupt = ____errors.isInterrupt
local tryCall = ____errors.tryCall
local toCharacter = require("reflex.core.input.character").toCharacter
local insertion = require("reflex.core.input.line-edit").insertion
local ____wait = require("reflex.core.input.wait")
local waitForInput = ____wait.waitForInput
local waitUntil = ____wait.waitUntil
local ____keys = require("reflex.core.keys")
local dropInterruptKey = ____keys.dropInterruptKey
local isKeyWaiting = ____keys.isKeyWaiting
local isSpecialKey = ____keys.isSpecialKey
local takeKey = ____keys.takeKey
local showInfo = require("reflex.core.message.notify").showInfo
local currentMode = require("reflex.core.mode").currentMode
local settings = require("extra.config").settings
local chooseItem = require("extra.picker.choose").chooseItem
local finishSearch = require("extra.picker.ui.bulk").finishSearch
local ____commands = require("extra.picker.ui.commands")
local edit = ____commands.edit
local needsMatches = ____commands.needsMatches
local perform = ____commands.perform
local reload = ____commands.reload
local painter = require("extra.picker.ui.draw").painter
local keymap = require("extra.picker.ui.keys").keymap
local readLabel = require("extra.picker.ui.labels").readLabel
local mouseActions = require("extra.picker.ui.mouse").mouseActions
local providePickerGroups = require("extra.picker.ui.paint").providePickerGroups
local newPreviewer = require("extra.picker.ui.previewer").newPreviewer
local ____slices = require("extra.picker.ui.slices")
local newTicker = ____slices.newTicker
local startSlice = ____slices.startSlice
local ____state = require("extra.picker.ui.state")
local dropItems = ____state.dropItems
local isBusy = ____state.isBusy
local newState = ____state.newState
local queryText = ____state.queryText
local receiveBatch = ____state.receiveBatch
local reset = ____state.reset
local search = ____state.search
local ____windows = require("extra.picker.ui.windows")
local areOpen = ____windows.areOpen
local closeWindows = ____windows.closeWindows
local fitToScreen = ____windows.fitToScreen
local openWindows = ____windows.openWindows
local openSession = require("extra.backends.session").openSession
--- How often the progress of loading and matching is drawn.
local PROGRESS_MS = 50
--- How long the list rests before the preview beside it follows, so that typing and moving do not wait for it.
local PREVIEW_DELAY_MS = 40
--- How long a key that was typed ahead waits for the items.
local TYPEAHEAD_WAIT_MS = 2000
--- The one picker that is open, and the one that `resume` would open.
local pickers = {}
local function receiver(state, changed, close)
    return {
        clear = function()
            if not state.isRefined then
                dropItems(state)
            end
        end,
        add = function(batch)
            if not state.isRefined then
                receiveBatch(state, batch)
            end
            changed()
        end,
        finish = function()
            state.isLoading = false
            changed()
        end,
        restart = function()
            state.isRefined = false
            reset(state)
        end,
        showProblem = function(message)
            if not state.isRefined then
                state.problem = message
            end
        end,
        stop = function() return nil end,
        close = close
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
                local __continue17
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
                        __continue17 = true
                        break
                    end
                    local binding, mouseAction = keys[input.key], mouseActions[input.key]
                    if binding and needsMatches(binding) then
                        if isUnseen and not waitUntil(
                            function() return not state.isLoading or isClosed() end,
                            TYPEAHEAD_WAIT_MS
                        ) then
                            return {}
                        end
                        finishSearch(state)
                    end
                    if isClosed() then
                        return {}
                    end
                    if not binding and not mouseAction then
                        typeKey(context, input.key)
                    end
                    local ____binding_4
                    if binding then
                        ____binding_4 = perform(context, binding)
                    else
                        ____binding_4 = mouseAction and mouseAction(context)
                    end
                    local outcome = ____binding_4
                    if state.showsLabels then
                        outcome = readLabel(context, {show = refresh, isOver = isClosed})
                    end
                    if outcome then
                        return outcome
                    end
                    __continue17 = true
                until true
                if not __continue17 then
                    break
                end
            end
        end
    end
end
--- Opens the windows, and returns the function that reads keys. Closing the session takes everything down.
local function open(state)
    local refresh, close, windows, draw, previewer, ticker, previewTicker, session, drawnAt, drawnCount
    function refresh(isForUser)
        if not areOpen(windows) then
            return
        end
        local hasMore = search(
            state,
            startSlice()
        )
        local isFirst = drawnCount == 0 and state.catalogue.size > 0
        local isDue = isForUser or isFirst or not isBusy(state) or uv.hrtime() - drawnAt > PROGRESS_MS * 1000000
        if isDue then
            draw()
            drawnAt = uv.hrtime()
            drawnCount = state.catalogue.size
            if state.view == "preview" then
                previewer.update()
            elseif previewer.isStale() then
                previewTicker.request(PREVIEW_DELAY_MS)
            end
        end
        if hasMore then
            ticker.request()
        elseif not isDue then
            ticker.request(PROGRESS_MS)
        end
    end
    function close()
        pickers.open = nil
        ticker.close()
        previewTicker.close()
        closeWindows()
        for ____, block in ipairs(state.catalogue.blocks) do
            block.folded = nil
        end
    end
    windows = openWindows(state.options.window or ({}))
    local function guarded(work)
        return function()
            local ok, problem = tryCall(function() return areOpen(windows) and work() end)
            if ok then
                return
            end
            if isInterrupt(problem) then
                session.close()
            else
                session.picker.fail(problem)
            end
        end
    end
    draw = painter(state, windows)
    previewer = newPreviewer(state, windows)
    ticker = newTicker(guarded(function() return refresh(false) end))
    previewTicker = newTicker(guarded(previewer.update))
    session = openSession(
        state.source,
        receiver(state, ticker.request, close)
    )
    drawnAt = 0
    drawnCount = 0
    local context = {state = state, windows = windows, picker = session.picker, reload = session.reload}
    return session, function() return readKeys(
        context,
        session,
        function() return refresh(true) end
    ) end
end
local function run(state, start)
    local ____state_5 = state
    local source = ____state_5.source
    local options = ____state_5.options
    local ____opt_6 = pickers.open
    if ____opt_6 ~= nil then
        ____opt_6.close()
    end
    providePickerGroups()
    local session, interact = open(state)
    pickers.open = session
    if not source.isOneOff then
        pickers.latest = state
    end
    local ok, result = tryCall(function()
        start(session)
        return interact()
    end)
    if not ok and isInterrupt(result) then
        takeKey()
    elseif ok and result.item == nil then
        dropInterruptKey()
    end
    local ____session_close_9 = session.close
    local ____ok_8
    if ok then
        ____ok_8 = result.item
    else
        ____ok_8 = nil
    end
    ____session_close_9(____ok_8)
    if not ok then
        error(result, 0)
    end
    if source.choose or currentMode() == "c" then
        vim.cmd("redraw")
    end
    local ____opt_10 = result.finish
    if ____opt_10 ~= nil then
        ____opt_10()
    end
    if session.loneItem ~= nil then
        local ____chooseItem_16 = chooseItem
        local ____source_14 = source
        local ____session_loneItem_15 = session.loneItem
        local ____opt_12 = options.source
        ____chooseItem_16(____source_14, ____session_loneItem_15, ____opt_12 and ____opt_12.choose)
    end
    return session.loneItem or result.item
end
function ____exports.pick(source, options)
    local ____settings_config_picker_17 = settings.config.picker
    local mappings = ____settings_config_picker_17.mappings
    local window = ____settings_config_picker_17.window
    local own = options.window or ({})
    local areTables = type(window.config) == "table" and type(own.config) == "table"
    local config = areTables and __TS__ObjectAssign({}, window.config, own.config) or (own.config or window.config)
    local state = newState(
        source,
        {
            source = options.source,
            mappings = __TS__ObjectAssign({}, mappings, options.mappings or ({})),
            window = __TS__ObjectAssign({}, window, own, {config = config})
        }
    )
    return run(
        state,
        function(session)
            session.start()
            if state.isLive and queryText(state) ~= "" then
                reload(state, session.reload)
            end
        end
    )
end
--- Opens the latest picker as it was left. If its items were still coming, they are asked for again.
function ____exports.resume()
    local state = pickers.latest
    if not state then
        showInfo("extra", "No picker has been opened yet")
        return nil
    end
    return run(
        state,
        function(session)
            if state.isLoading then
                reload(state, session.reload)
            end
        end
    )
end
return ____exports
