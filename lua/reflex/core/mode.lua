-- Generated from src/reflex/core/mode.ts by `npm run build`. Do not edit.
local ____exports = {}
function ____exports.currentMode()
    return vim.api.nvim_get_mode().mode
end
function ____exports.isOperatorPending(mode)
    if mode == nil then
        mode = ____exports.currentMode()
    end
    return string.sub(mode, 1, 2) == "no"
end
--- Select mode does not count.
function ____exports.isVisual(mode)
    if mode == nil then
        mode = ____exports.currentMode()
    end
    return mode == "v" or mode == "V" or mode == ""
end
--- In Visual or Select mode.
function ____exports.hasSelection(mode)
    if mode == nil then
        mode = ____exports.currentMode()
    end
    return (string.match(mode, "^[vVsS]")) ~= nil
end
return ____exports
