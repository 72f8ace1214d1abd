-- Generated from src/jump2d/modes/window.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local __TS__ArrayFind = require("reflex.lualib").__TS__ArrayFind
local ____exports = {}
local offer = require("jump2d.labels.offer").offer
local CLASSIC = require("jump2d.mode").CLASSIC
local ____spots = require("jump2d.screen.spots")
local firstSeen = ____spots.firstSeen
local isSeen = ____spots.isSeen
local visibleLines = require("jump2d.screen.viewport").visibleLines
local ____windows = require("jump2d.screen.windows")
local inWindow = ____windows.inWindow
local offeredWindows = ____windows.offeredWindows
local function windowSpots(jump)
    local spots = {}
    for ____, window in ipairs(offeredWindows(jump)) do
        inWindow(
            window,
            function()
                local line = __TS__ArrayFind(
                    visibleLines(jump),
                    function(____, each) return isSeen(
                        each,
                        firstSeen(each)
                    ) end
                )
                if not line then
                    return
                end
                local target = {win_id = window, buf_id = line.buffer, line = line.cursor[1], column = line.cursor[2] + 1}
                spots[#spots + 1] = {
                    line = line,
                    at = firstSeen(line),
                    label = "",
                    target = target
                }
            end
        )
    end
    return spots
end
____exports.mode = {
    begin = function(jump) return offer(
        jump,
        function() return windowSpots(jump) end
    ) end,
    land = function(____bindingPattern0)
        local win_id
        win_id = ____bindingPattern0.win_id
        return win_id ~= vim.api.nvim_get_current_win() and vim.api.nvim_set_current_win(win_id)
    end,
    defaults = CLASSIC,
    hasSolidLabels = true
}
return ____exports
