-- Generated from src/reactive/paint/options.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____compat = require("reflex.compat")
local has = ____compat.has
local ____compat = require("reactive.compat")
local getWindowOption = ____compat.getWindowOption
local setWindowOption = ____compat.setWindowOption
local ____winhighlight = require("reactive.paint.winhighlight")
local PLACEHOLDER = ____winhighlight.PLACEHOLDER
local withOurs = ____winhighlight.withOurs
local CURSOR_ENTRY = ",a:ReactiveCursor/ReactiveCursor"
local USUAL_LINE_PARTS = "both"
local BORROWED_LINE_PARTS = "line,both"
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
--- Leaves a window alone if the user has set 'cursorline' or 'cursorlineopt', or has since turned the line off.
function ____exports.setCursorLine(window, wanted)
    local parts = getWindowOption(window, "cursorlineopt")
    if parts ~= (wanted and USUAL_LINE_PARTS or BORROWED_LINE_PARTS) then
        return
    end
    if wanted and getWindowOption(window, "cursorline") == true then
        return
    end
    local isOnGlobally = getWindowOption(window, "cursorline", "global") == true
    if wanted and isOnGlobally then
        return
    end
    setWindowOption(window, "cursorlineopt", wanted and BORROWED_LINE_PARTS or USUAL_LINE_PARTS)
    if not isOnGlobally then
        setWindowOption(window, "cursorline", wanted)
    end
end
--- Someone has set 'cursorline'. If they turned it on, it is theirs now, and not ours to turn off.
function ____exports.releaseCursorLine(window)
    if getWindowOption(window, "cursorlineopt") ~= BORROWED_LINE_PARTS then
        return
    end
    if getWindowOption(window, "cursorline") == true then
        setWindowOption(window, "cursorlineopt", USUAL_LINE_PARTS)
    end
end
--- An empty 'guicursor' says to leave the cursor alone.
function ____exports.setCursorGroup(wanted)
    local current = vim.o.guicursor
    local isSet = (string.find(current, CURSOR_ENTRY, nil, true) or 0) - 1 >= 0
    if current == "" or wanted == isSet then
        return
    end
    vim.o.guicursor = wanted and current .. CURSOR_ENTRY or (string.gsub(current, CURSOR_ENTRY, ""))
end
return ____exports
