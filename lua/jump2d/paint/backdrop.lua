-- Generated from src/jump2d/paint/backdrop.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local invalidateLines = require("reflex.core.decorations").invalidateLines
local offeredWindows = require("jump2d.screen.windows").offeredWindows
local uncolored = {}
--- By buffer, what gives its highlighter back.
local restorers = {}
--- The window that Neovim is drawing.
____exports.drawing = {window = 0}
function ____exports.isUncolored(window)
    return uncolored[window] ~= nil
end
--- Returns a function that ends it, or nil if it cannot be done. The method is private: if it goes, we are only slower.
local function skipColors(buffer)
    local ____temp_2
    local ____opt_0 = vim.b[buffer]
    if (____opt_0 and ____opt_0.ts_highlight) == true then
        ____temp_2 = require("jump2d.screen.highlighter").highlighterOf(buffer)
    else
        ____temp_2 = nil
    end
    local highlighter = ____temp_2
    local original = highlighter and highlighter.for_each_highlight_state
    if not highlighter or not original or require("jump2d.screen.highlighter").canConceal(highlighter) then
        return nil
    end
    local own = rawget(highlighter, "for_each_highlight_state")
    local isOver = false
    local function wrapper(...)
        if isOver or not (uncolored[____exports.drawing.window] ~= nil) then
            original(...)
        end
    end
    highlighter.for_each_highlight_state = wrapper
    return function()
        isOver = true
        if highlighter.for_each_highlight_state == wrapper then
            highlighter.for_each_highlight_state = own
        end
    end
end
function ____exports.dropColors(jump)
    local ____jump_options_5 = jump.options
    local direction = ____jump_options_5.direction
    local lines = ____jump_options_5.allowed_lines
    if not lines.cursor_before or not lines.cursor_at or not lines.cursor_after then
        return
    end
    for ____, window in ipairs(offeredWindows(jump)) do
        do
            local __continue11
            repeat
                if uncolored[window] ~= nil or window == jump.window and direction ~= "both" then
                    __continue11 = true
                    break
                end
                local buffer = vim.api.nvim_win_get_buf(window)
                local restore = restorers[buffer] or skipColors(buffer)
                if not restore then
                    __continue11 = true
                    break
                end
                restorers[buffer] = restore
                uncolored[window] = true
                __continue11 = true
            until true
            if not __continue11 then
                break
            end
        end
    end
end
function ____exports.restoreColors()
    for buffer, restore in pairs(restorers) do
        restore()
        restorers[buffer] = nil
    end
    for window in pairs(uncolored) do
        if vim.api.nvim_win_is_valid(window) then
            invalidateLines(
                window,
                vim.fn.line("w0", window),
                vim.fn.line("w$", window)
            )
        end
        uncolored[window] = nil
    end
end
return ____exports
