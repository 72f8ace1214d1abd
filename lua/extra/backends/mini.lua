-- Generated from src/extra/backends/mini.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____try = require("reflex.try")
local tryCall = ____try.tryCall
local ____attempt = require("extra.attempt")
local attempt = ____attempt.attempt
local ____batch = require("extra.picker.match.batch")
local appendItems = ____batch.appendItems
local ____mini_2Dpick = require("extra.backends.mini-pick")
local miniPick = ____mini_2Dpick.miniPick
local ____mini_2Dsource = require("extra.backends.mini-source")
local describe = ____mini_2Dsource.describe
local ____session = require("extra.backends.session")
local openSession = ____session.openSession
--- mini.pick takes its items whole and starts over, so a stream is passed on after waits that double.
local FIRST_WAIT_MS = 100
local LONGEST_WAIT_MS = 1600
local RETRY_MS = 10
local function openFeed(host, source)
    local feed
    local waitMs = FIRST_WAIT_MS
    local isStale = false
    local hasDelivered = false
    local function deliver()
        if not isStale then
            return
        end
        local isWanted = feed.isShown and feed.session.isOpen
        if isWanted and hasDelivered and host.get_picker_state().is_busy then
            vim.defer_fn(deliver, RETRY_MS)
            return
        end
        isStale = false
        if not isWanted then
            return
        end
        hasDelivered = true
        host.set_picker_items(__TS__ArraySlice(feed.items))
        host.refresh()
    end
    local session = openSession(
        source,
        {
            clear = function()
                local ____temp_0 = {}
                feed.items = ____temp_0
                return ____temp_0
            end,
            add = function(batch)
                appendItems(feed.items, batch)
                if isStale then
                    return
                end
                isStale = true
                vim.defer_fn(deliver, waitMs)
                waitMs = math.min(waitMs * 2, LONGEST_WAIT_MS)
            end,
            finish = function()
                feed.isFinished = true
                isStale = true
                deliver()
            end,
            restart = function()
                host.set_picker_opts({source = {name = source.name, cwd = source.cwd}})
                host.set_picker_query({})
            end,
            stop = function()
                if feed.isShown then
                    host.stop()
                end
            end
        }
    )
    feed = {session = session, items = {}, isFinished = false, isShown = false}
    return feed
end
--- For `MiniPick.builtin.resume()`, which calls back into a picker that has no caller any more.
local function resume(host, source)
    local feed = openFeed(host, source)
    feed.isShown = true
    vim.api.nvim_create_autocmd(
        "User",
        {
            pattern = "MiniPickStop",
            once = true,
            callback = function() return feed.session.close() end
        }
    )
    return feed
end
function ____exports.pick(source, options)
    local host = miniPick()
    if host.is_picker_active() then
        host.stop()
        vim.defer_fn(
            function() return attempt(function() return ____exports.pick(source, options) end) end,
            RETRY_MS
        )
        return nil
    end
    local first = openFeed(host, source)
    local feed = first
    local lastWork
    local run = {
        host = host,
        source = source,
        picker = function()
            local ____feed_session_isOpen_1
            if feed.session.isOpen then
                ____feed_session_isOpen_1 = feed
            else
                feed = resume(host, source)
                ____feed_session_isOpen_1 = feed
            end
            return ____feed_session_isOpen_1.session.picker
        end,
        afterClose = function(work)
            local ____host_get_picker_state_result_windows_2 = host.get_picker_state().windows
            local target = ____host_get_picker_state_result_windows_2.target
            local function inTarget()
                if vim.api.nvim_win_is_valid(target) then
                    vim.api.nvim_set_current_win(target)
                end
                work()
            end
            if first.session.isOpen then
                lastWork = inTarget
            else
                vim.schedule(function() return attempt(inTarget) end)
            end
        end
    }
    local ok, chosen = tryCall(function()
        first.session.start()
        if not first.session.isOpen then
            return nil
        end
        local described = describe(run, options)
        described.source.items = (first.isFinished or source.search) and __TS__ArraySlice(first.items) or (function() return nil end)
        first.isShown = true
        return host.start(described)
    end)
    local ____first_session_close_4 = first.session.close
    local ____ok_3
    if ok then
        ____ok_3 = chosen
    else
        ____ok_3 = nil
    end
    ____first_session_close_4(____ok_3)
    if not ok then
        error(chosen, 0)
    end
    if lastWork ~= nil then
        lastWork()
    end
    return chosen
end
return ____exports
