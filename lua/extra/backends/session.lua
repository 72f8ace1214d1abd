-- Generated from src/ by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____message = require("reflex.message")
local report = ____message.report
local warn = ____message.warn
local ____item = require("extra.picker.item")
local textOf = ____item.textOf
____exports.MAX_ITEMS = 2000000
function ____exports.openSession(source, receiver)
    local session
    local cleanups = {}
    local chosenItem
    local offered = 0
    local function addTexts(texts, toItem)
        if not session.isOpen or offered > ____exports.MAX_ITEMS then
            return false
        end
        local room = ____exports.MAX_ITEMS - offered
        offered = offered + #texts
        receiver.add(
            offered > ____exports.MAX_ITEMS and __TS__ArraySlice(texts, 0, room) or texts,
            toItem
        )
        if offered <= ____exports.MAX_ITEMS then
            return true
        end
        warn(
            "extra",
            ("a picker holds at most " .. tostring(____exports.MAX_ITEMS)) .. " items; the rest are left out"
        )
        receiver.finish()
        return false
    end
    local function addItems(given)
        local items = __TS__ArraySlice(given)
        addTexts(
            __TS__ArrayMap(
                items,
                function(____, item) return textOf(item) end
            ),
            function(text, index) return items[index + 1] or text end
        )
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
        report("extra", message)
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
            addTexts = addTexts,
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
