-- Generated from src/reactive/paint/options.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____compat = require("reflex.core.compat")
local has = ____compat.has
local ____compat = require("reactive.compat")
local getWindowOption = ____compat.getWindowOption
local setWindowOption = ____compat.setWindowOption
local wasSetLocally = ____compat.wasSetLocally
local ____winhighlight = require("reactive.winhighlight")
local PLACEHOLDER = ____winhighlight.PLACEHOLDER
local withOurs = ____winhighlight.withOurs
local CURSOR_ENTRY = ",a:ReactiveCursor/ReactiveCursor"
local USUAL_LINE_PARTS = "both"
local OUR_LINE_PARTS = "line,both"
--- Returns whether it set the option, which `force` has it do even to the same value.
function ____exports.setRemaps(window, remaps, needsNamespace, force)
    local current = getWindowOption(window, "winhighlight")
    local wanted = withOurs(current, remaps, has.modernHighlights)
    if wanted == "" and needsNamespace then
        wanted = PLACEHOLDER
    end
    if wanted == current and not force then
        return false
    end
    setWindowOption(window, "winhighlight", wanted)
    return true
end
local cursorLine = {isWanted = false, isTheirs = false, restored = {}}
function ____exports.leaveCursorLine()
    cursorLine.isTheirs = true
end
--- An ftplugin or autocommand fires no OptionSet, and may turn off what was off already.
local function wasTurnedOff(window)
    return not (cursorLine.restored[vim.api.nvim_win_get_buf(window)] ~= nil) and wasSetLocally(window, "cursorline")
end
--- Leaves a window alone if the user has set 'cursorline' or 'cursorlineopt', or has since turned the line off.
function ____exports.setCursorLine(window, wanted)
    if not cursorLine.isWanted then
        cursorLine.isWanted = wanted
    end
    local parts = getWindowOption(window, "cursorlineopt")
    if parts ~= (wanted and USUAL_LINE_PARTS or OUR_LINE_PARTS) or wanted and cursorLine.isTheirs then
        return
    end
    local isOnGlobally = getWindowOption(window, "cursorline", "global") == true
    if wanted then
        cursorLine.isTheirs = isOnGlobally
        if isOnGlobally or getWindowOption(window, "cursorline") == true or wasTurnedOff(window) then
            return
        end
    end
    setWindowOption(window, "cursorlineopt", wanted and OUR_LINE_PARTS or USUAL_LINE_PARTS)
    if isOnGlobally then
        return
    end
    setWindowOption(window, "cursorline", wanted)
    if not wanted then
        cursorLine.restored[vim.api.nvim_win_get_buf(window)] = true
    end
end
--- Someone has set 'cursorline'. If they turned it on, it is not ours to turn off, and the other way round.
function ____exports.noteCursorLine(window, isForAll)
    if not cursorLine.isWanted then
        return
    end
    if not cursorLine.isTheirs then
        cursorLine.isTheirs = isForAll
    end
    local isOn = getWindowOption(window, "cursorline") == true
    if getWindowOption(window, "cursorlineopt") ~= (isOn and OUR_LINE_PARTS or USUAL_LINE_PARTS) then
        return
    end
    if isOn or not cursorLine.isTheirs then
        setWindowOption(window, "cursorlineopt", isOn and USUAL_LINE_PARTS or OUR_LINE_PARTS)
    end
end
--- Plugins hide the cursor with a group that is wholly transparent.
local function hidesCursor(guicursor)
    for group in string.gmatch(guicursor, "[:/-](%u[%w_.@]*)") do
        if require("reactive.color.groups").readFinalGroup(group).blend == 100 then
            return true
        end
    end
    return false
end
--- An empty 'guicursor' says to leave the cursor alone.
function ____exports.setCursorGroup(wanted)
    local current = vim.o.guicursor
    local isSet = (string.find(current, CURSOR_ENTRY, nil, true) or 0) - 1 >= 0
    if current == "" or wanted == isSet or wanted and hidesCursor(current) then
        return
    end
    vim.o.guicursor = wanted and current .. CURSOR_ENTRY or (string.gsub(current, CURSOR_ENTRY, ""))
end
return ____exports
