-- Generated from src/extra/backends/session.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySplice = ____lualib.__TS__ArraySplice
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local waitUntil = require("reflex.core.input.wait").waitUntil
local ____notify = require("reflex.core.message.notify")
local showError = ____notify.showError
local showWarning = ____notify.showWarning
local ____batch = require("extra.picker.match.batch")
local itemOf = ____batch.itemOf
local sizeOf = ____batch.sizeOf
local toBatches = ____batch.toBatches
local MAX_ITEMS = 2000000
--- How long a picker stays out of sight, in case it has only one item and need not show at all.
local LONE_ITEM_WAIT_MS = 300
function ____exports.openSession(source, receiver)
    local cutShort, hasWarned, session
    function cutShort(message)
        if not session.isOpen then
            return
        end
        if not hasWarned then
            showWarning("extra", message)
        end
        hasWarned = true
        receiver.finish()
    end
    local cleanups = {}
    local firstBatch
    local offered = 0
    local isFinished = false
    hasWarned = false
    local function addBatch(batch)
        if not session.isOpen or offered > MAX_ITEMS then
            return false
        end
        if offered == 0 then
            firstBatch = batch
        end
        local room = MAX_ITEMS - offered
        offered = offered + sizeOf(batch)
        receiver.add(offered > MAX_ITEMS and __TS__ObjectAssign(
            {},
            batch,
            {starts = __TS__ArraySlice(batch.starts, 0, room + 1)}
        ) or batch)
        if offered <= MAX_ITEMS then
            return true
        end
        cutShort(("a picker holds at most " .. tostring(MAX_ITEMS)) .. " items; the rest are left out")
        return false
    end
    local function cleanUp()
        for ____, cleanup in ipairs(__TS__ArraySplice(cleanups, 0)) do
            cleanup()
        end
    end
    local function addItems(items)
        return __TS__ArrayEvery(
            toBatches(items),
            function(____, batch) return addBatch(batch) end
        )
    end
    local function finish()
        isFinished = true
        if not session.isOpen then
            return
        end
        if source.choosesLoneItem and offered == 1 then
            session.loneItem = itemOf(firstBatch, 0)
            session.close(session.loneItem)
            receiver.stop()
        else
            receiver.finish()
        end
    end
    local function clear()
        offered = 0
        if session.isOpen then
            receiver.clear()
        end
    end
    local function setItems(items)
        clear()
        addItems(items)
        finish()
    end
    local function restart(name, cwd, items)
        if not session.isOpen then
            return
        end
        source.name = name
        source.cwd = cwd
        receiver.restart()
        setItems(items)
    end
    local function fail(message)
        if not session.isOpen then
            return
        end
        session.close()
        receiver.stop()
        showError("extra", message)
    end
    local function showProblem(message)
        clear()
        if session.isOpen then
            receiver.showProblem(message)
        end
        finish()
    end
    local function onClose(cleanup)
        if session.isOpen then
            cleanups[#cleanups + 1] = cleanup
        else
            cleanup()
        end
    end
    session = {
        picker = {
            setItems = setItems,
            clear = clear,
            addItems = addItems,
            addBatch = addBatch,
            finish = finish,
            cutShort = cutShort,
            fail = fail,
            showProblem = showProblem,
            restart = restart,
            onClose = onClose
        },
        isOpen = true,
        start = function()
            if source.items then
                setItems(source.items)
            else
                local ____opt_0 = source.start
                if ____opt_0 ~= nil then
                    ____opt_0(session.picker)
                end
            end
            if source.choosesLoneItem and not waitUntil(
                function() return isFinished or not session.isOpen end,
                LONE_ITEM_WAIT_MS
            ) then
                session.close()
            end
        end,
        reload = function(query)
            cleanUp()
            clear()
            if source.search then
                source.search(query, session.picker)
            else
                session.start()
            end
        end,
        close = function(chosen)
            if not session.isOpen then
                return
            end
            session.isOpen = false
            cleanUp()
            local ____opt_2 = receiver.close
            if ____opt_2 ~= nil then
                ____opt_2()
            end
            local ____opt_4 = source.onClose
            if ____opt_4 ~= nil then
                ____opt_4(chosen)
            end
        end
    }
    return session
end
return ____exports
