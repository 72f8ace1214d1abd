-- Generated from src/jump2d/screen/view.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____compat = require("jump2d.compat")
local invalidate = ____compat.invalidate
local lineCallbacks = ____compat.lineCallbacks
local ____line = require("jump2d.screen.line")
local isIntact = ____line.isIntact
local ____paint = require("jump2d.screen.paint")
local namespace = ____paint.namespace
local paintRow = ____paint.paintRow
--- `tick` is the `changedtick` of the buffer that is being drawn.
local shown = {tick = 0}
local function byRow(spots)
    local windows = {}
    local row
    for ____, spot in ipairs(spots) do
        local line = spot.line
        if (row and row.line) ~= line then
            local rows = windows[line.window] or ({})
            row = rows[line.number - 1] or ({line = line, spots = {}})
            rows[line.number - 1] = row
            windows[line.window] = rows
        end
        local ____row_spots_2 = row.spots
        ____row_spots_2[#____row_spots_2 + 1] = spot
    end
    return windows
end
local provider = __TS__ObjectAssign(
    {on_win = function(_, window, buffer)
        shown.tick = vim.api.nvim_buf_get_changedtick(buffer)
        local ____opt_3 = shown.scene
        return (____opt_3 and ____opt_3.windows[window] ~= nil) == true
    end},
    lineCallbacks(function(window, buffer, rowNumber)
        local ____opt_7 = shown.scene
        local ____opt_5 = ____opt_7 and ____opt_7.windows[window]
        local row = ____opt_5 and ____opt_5[rowNumber]
        if not shown.scene or not row or row.line.buffer ~= buffer then
            return
        end
        if row.line.tick == shown.tick or isIntact(row.line) then
            paintRow(row, shown.scene.style)
        end
    end)
)
local function invalidateScene()
    if not shown.scene then
        return
    end
    for window in pairs(shown.scene.windows) do
        if vim.api.nvim_win_is_valid(window) then
            invalidate(window)
        end
    end
end
local function replaceScene(next)
    invalidateScene()
    shown.scene = next
    invalidateScene()
    vim.api.nvim_set_decoration_provider(namespace, next and provider or ({}))
end
function ____exports.show(____bindingPattern0, options)
    local nearest
    local spots
    spots = ____bindingPattern0.spots
    nearest = ____bindingPattern0.nearest
    local id = vim.api.nvim_get_hl_id_by_name
    local style = {
        nearest = nearest,
        stepsAhead = options.view.n_steps_ahead,
        next = id(options.hl_group),
        unique = id(options.hl_group_unique),
        ahead = id(options.hl_group_ahead),
        dim = options.view.dim and id(options.hl_group_dim) or nil
    }
    replaceScene({
        windows = byRow(spots),
        style = style
    })
end
function ____exports.clear()
    if shown.scene then
        replaceScene(nil)
    end
end
return ____exports
