-- Generated from src/extra/backends/mini.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local tryCall = require("reflex.core.errors").tryCall
local waitUntil = require("reflex.core.input.wait").waitUntil
local showWarning = require("reflex.core.message.notify").showWarning
local characters = require("reflex.core.text.utf8").characters
local attempt = require("extra.attempt").attempt
local canSetSelection = require("extra.compat").canSetSelection
local chooseItem = require("extra.picker.choose").chooseItem
local identityOf = require("extra.picker.item").identityOf
local ____batch = require("extra.picker.match.batch")
local appendItems = ____batch.appendItems
local BATCH_SIZE = ____batch.BATCH_SIZE
local miniPick = require("extra.backends.mini-pick").miniPick
local describe = require("extra.backends.mini-source").describe
local openSession = require("extra.backends.session").openSession
--- mini.pick takes its items whole and starts over, so a stream is passed on after waits that double.
local FIRST_WAIT_MS = 100
local LONGEST_WAIT_MS = 1600
--- For the same reason, a source that has many items at once gets this long to finish before mini.pick starts.
local HEAD_START_MS = 500
local RETRY_MS = 10
local function isSameList(a, b)
    return #a == #b and __TS__ArrayEvery(
        a,
        function(____, item, index) return item == b[index + 1] end
    )
end
--- New items make mini.pick forget the current and the marked ones. Returns a function that sets them again.
local function keepSelection(host, old, items)
    local ____host_get_picker_matches_result_0 = host.get_picker_matches()
    local all_inds = ____host_get_picker_matches_result_0.all_inds
    if all_inds == nil then
        all_inds = {}
    end
    local current_ind = ____host_get_picker_matches_result_0.current_ind
    local marked_inds = ____host_get_picker_matches_result_0.marked_inds
    if marked_inds == nil then
        marked_inds = {}
    end
    local moved = (current_ind == nil or current_ind == all_inds[1]) and ({}) or ({current_ind})
    if #moved + #marked_inds == 0 or not canSetSelection(host.set_picker_match_inds) then
        return nil
    end
    local newIndexes = {}
    for index, item in ipairs(items) do
        newIndexes[identityOf(item)] = index
    end
    local function follow(indexes)
        return __TS__ArrayFlatMap(
            indexes,
            function(____, index) return newIndexes[identityOf(old[index])] or ({}) end
        )
    end
    local query = table.concat(host.get_picker_query())
    local restore
    restore = function()
        if not host.is_picker_active() then
            return
        end
        if host.get_picker_state().is_busy then
            vim.defer_fn(restore, 1)
            return
        end
        host.set_picker_match_inds(
            follow(marked_inds),
            "marked"
        )
        local current = follow(moved)
        if #current > 0 and table.concat(host.get_picker_query()) == query then
            host.set_picker_match_inds(current, "current")
        end
    end
    return restore
end
local function openFeed(host, source)
    local feed
    local waitMs = FIRST_WAIT_MS
    local isStale = false
    local hasDelivered = false
    local hasWarned = false
    local delivered = {}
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
        local items = __TS__ArraySlice(feed.items)
        if hasDelivered and isSameList(items, delivered) then
            return
        end
        local ____hasDelivered_1
        if hasDelivered then
            ____hasDelivered_1 = keepSelection(host, delivered, items)
        else
            ____hasDelivered_1 = nil
        end
        local restore = ____hasDelivered_1
        hasDelivered = true
        delivered = items
        host.set_picker_items(items)
        if restore ~= nil then
            restore()
        end
        host.refresh()
    end
    local session = openSession(
        source,
        {
            clear = function()
                local ____temp_4 = {}
                feed.items = ____temp_4
                return ____temp_4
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
            showProblem = function(message)
                if not hasWarned then
                    showWarning("extra", message)
                end
                hasWarned = true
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
local function resumeFeed(host, source)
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
        session = function()
            local ____feed_session_isOpen_5
            if feed.session.isOpen then
                ____feed_session_isOpen_5 = feed
            else
                feed = resumeFeed(host, source)
                ____feed_session_isOpen_5 = feed
            end
            return ____feed_session_isOpen_5.session
        end,
        afterClose = function(work)
            local ____host_get_picker_state_result_windows_6 = host.get_picker_state().windows
            local target = ____host_get_picker_state_result_windows_6.target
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
        if #first.items >= BATCH_SIZE and not waitUntil(
            function() return first.isFinished end,
            HEAD_START_MS
        ) then
            return nil
        end
        if not first.session.isOpen then
            return nil
        end
        local described = describe(run, options)
        described.source.items = (first.isFinished or source.search) and __TS__ArraySlice(first.items) or (function() return nil end)
        first.isShown = true
        local ____source_7 = source
        local query = ____source_7.query
        if query ~= nil then
            vim.schedule(function() return first.session.isOpen and host.set_picker_query(characters(query)) end)
        end
        return host.start(described)
    end)
    local ____first_session_close_9 = first.session.close
    local ____ok_8
    if ok then
        ____ok_8 = chosen
    else
        ____ok_8 = nil
    end
    ____first_session_close_9(____ok_8)
    if not ok then
        error(chosen, 0)
    end
    if lastWork ~= nil then
        lastWork()
    end
    local ____first_session_12 = first.session
    local loneItem = ____first_session_12.loneItem
    if loneItem ~= nil then
        local ____chooseItem_17 = chooseItem
        local ____source_15 = source
        local ____loneItem_16 = loneItem
        local ____opt_13 = options.source
        ____chooseItem_17(____source_15, ____loneItem_16, ____opt_13 and ____opt_13.choose)
    end
    return loneItem or chosen
end
function ____exports.resume()
    return miniPick().builtin.resume()
end
return ____exports
