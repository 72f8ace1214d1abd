-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____compat = require("reflex.compat")
local uv = ____compat.uv
local ____input = require("reflex.input")
local isSpecialKey = ____input.isSpecialKey
local keycodes = ____input.keycodes
local readKey = ____input.readKey
local toCharacter = ____input.toCharacter
local ____catalogue = require("extra.picker.catalogue")
local addTexts = ____catalogue.addTexts
local isSearching = ____catalogue.isSearching
local ____commands = require("extra.picker.commands")
local edit = ____commands.edit
local needsMatches = ____commands.needsMatches
local perform = ____commands.perform
local ____draw = require("extra.picker.draw")
local painter = ____draw.painter
local ____keys = require("extra.picker.keys")
local keymap = ____keys.keymap
local ____paint = require("extra.picker.paint")
local providePickerGroups = ____paint.providePickerGroups
local ____prompt = require("extra.picker.prompt")
local insertion = ____prompt.insertion
local ____state = require("extra.picker.state")
local clearItems = ____state.clearItems
local clearQuery = ____state.clearQuery
local newState = ____state.newState
local search = ____state.search
local ____windows = require("extra.picker.windows")
local areOpen = ____windows.areOpen
local closeWindows = ____windows.closeWindows
local fitToScreen = ____windows.fitToScreen
local openWindows = ____windows.openWindows
local ____session = require("extra.backends.session")
local openSession = ____session.openSession
local SLICE_NS = 10000000
local TICK_MS = 50
local PATIENCE_MS = 2000
local WAKE_KEY = keycodes("<F37>")
local dismiss
local isWaiting = false
local function wake()
    if isWaiting then
        vim.api.nvim_feedkeys(WAKE_KEY, "in", false)
    end
    isWaiting = false
end
local function press(context, key, binding)
    if binding then
        if needsMatches(binding) then
            search(
                context.state,
                function() return true end
            )
        end
        return perform(context, binding)
    end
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
    return nil
end
local function receiver(state, changed, stop)
    return {
        clear = function()
            if not state.isRefined then
                clearItems(state)
            end
        end,
        add = function(texts, toItem)
            if not state.isRefined then
                addTexts(state.catalogue, texts, toItem)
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
        stop = stop
    }
end
function ____exports.pick(source, options)
    local close, stop, refresh, refreshAfter, refreshSoon, state, windows, draw, session, timer, paste, group, isRefreshDue
    function close(chosen)
        if timer:is_closing() then
            return
        end
        timer:close()
        dismiss = nil
        vim.paste = paste
        vim.api.nvim_del_augroup_by_id(group)
        closeWindows(windows)
        session.close(chosen)
    end
    function stop()
        close()
        wake()
    end
    function refresh()
        if not areOpen(windows) then
            stop()
            return
        end
        local deadline = uv.hrtime() + SLICE_NS
        search(
            state,
            function() return uv.hrtime() < deadline end
        )
        draw()
        if isSearching(state.catalogue) then
            refreshSoon()
        elseif state.view == "preview" then
            refreshAfter(TICK_MS)
        end
    end
    function refreshAfter(delayMs)
        timer:start(
            delayMs,
            0,
            function() return vim.schedule(function()
                isRefreshDue = false
                if not session.isOpen then
                    return
                end
                local ok, problem = pcall(refresh)
                if not ok then
                    session.picker.fail(tostring(problem))
                end
            end) end
        )
    end
    function refreshSoon()
        if not isRefreshDue then
            refreshAfter(0)
        end
        isRefreshDue = true
    end
    local interruptsWait = isWaiting
    isWaiting = false
    if dismiss ~= nil then
        dismiss()
    end
    providePickerGroups()
    local ____vim_o_3 = vim.o
    local ignorecase = ____vim_o_3.ignorecase
    local smartcase = ____vim_o_3.smartcase
    state = newState(
        source,
        options,
        {
            ignorecase = ignorecase,
            smartcase = smartcase,
            lower = function(text) return vim.fn.tolower(text) end
        }
    )
    windows = openWindows(options.window or ({}))
    draw = painter(state, windows)
    session = openSession(
        source,
        receiver(state, refreshSoon, stop)
    )
    local context = {state = state, windows = windows, picker = session.picker}
    local keys = keymap(state)
    timer = uv.new_timer()
    paste = vim.paste
    group = vim.api.nvim_create_augroup("reflex.extra.picker", {clear = true})
    isRefreshDue = false
    local function nextKey()
        local isTypedAhead = vim.fn.getchar(1) ~= 0
        if not isTypedAhead then
            refresh()
        end
        if not session.isOpen then
            return nil
        end
        isWaiting = true
        local key = readKey()
        isWaiting = false
        local ____temp_4
        if key == nil then
            ____temp_4 = nil
        else
            ____temp_4 = keys[key]
        end
        local binding = ____temp_4
        if isTypedAhead and binding and needsMatches(binding) then
            vim.wait(
                PATIENCE_MS,
                function() return not state.isLoading or not session.isOpen end,
                1
            )
        end
        return key
    end
    local function interact()
        session.start()
        do
            while true do
                local ____session_isOpen_5
                if session.isOpen then
                    ____session_isOpen_5 = nextKey()
                else
                    ____session_isOpen_5 = nil
                end
                local key = ____session_isOpen_5
                if key == nil or not session.isOpen or not areOpen(windows) then
                    return {}
                end
                local outcome = press(context, key, keys[key])
                if outcome then
                    return outcome
                end
            end
        end
    end
    dismiss = close
    vim.paste = function(lines)
        edit(
            context,
            insertion(table.concat(lines, " "))
        )
        refreshSoon()
        return true
    end
    vim.api.nvim_create_autocmd(
        "VimResized",
        {
            group = group,
            callback = function()
                if areOpen(windows) then
                    fitToScreen(windows, options.window or ({}))
                end
                refreshSoon()
            end
        }
    )
    local ok, outcome = pcall(interact)
    local ____close_7 = close
    local ____ok_6
    if ok then
        ____ok_6 = outcome.item
    else
        ____ok_6 = nil
    end
    ____close_7(____ok_6)
    isWaiting = interruptsWait
    wake()
    if not ok then
        error(outcome, 0)
    end
    local ____opt_8 = outcome.finish
    if ____opt_8 ~= nil then
        ____opt_8()
    end
    return outcome.item
end
return ____exports
