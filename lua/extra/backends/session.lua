-- Generated from src/extra/backends/session.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____notify = require("reflex.notify")
local showError = ____notify.showError
local showWarning = ____notify.showWarning
local ____batch = require("extra.picker.match.batch")
local sizeOf = ____batch.sizeOf
local toBatches = ____batch.toBatches
local MAX_ITEMS = 2000000
function ____exports.openSession(source, receiver)
    local session
    local cleanups = {}
    local chosenItem
    local offered = 0
    local function addBatch(batch)
        if not session.isOpen or offered > MAX_ITEMS then
            return false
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
        showWarning(
            "extra",
            ("a picker holds at most " .. tostring(MAX_ITEMS)) .. " items; the rest are left out"
        )
        receiver.finish()
        return false
    end
    local function addItems(items)
        for ____, batch in ipairs(toBatches(items)) do
            addBatch(batch)
        end
    end
    local function finish()
        if session.isOpen then
            receiver.finish()
        end
    end
    local function setItems(items)
        if not session.isOpen then
            return
        end
        offered = 0
        receiver.clear()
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
    local function onClose(cleanup)
        if session.isOpen then
            cleanups[#cleanups + 1] = cleanup
        else
            cleanup(chosenItem)
        end
    end
    session = {
        picker = {
            setItems = setItems,
            addItems = addItems,
            addBatch = addBatch,
            finish = finish,
            fail = fail,
            restart = restart,
            onClose = onClose
        },
        isOpen = true,
        start = function()
            if source.items then
                setItems(source.items)
            end
            local ____opt_0 = source.start
            if ____opt_0 ~= nil then
                ____opt_0(session.picker)
            end
        end,
        close = function(chosen)
            if not session.isOpen then
                return
            end
            session.isOpen = false
            chosenItem = chosen
            for ____, cleanup in ipairs(cleanups) do
                cleanup(chosen)
            end
        end
    }
    return session
end
return ____exports
