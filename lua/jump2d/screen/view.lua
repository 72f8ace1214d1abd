-- Generated from src/ by `npm run build`. Do not edit.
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
local scene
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
local tick = 0
local provider = __TS__ObjectAssign(
    {on_win = function(_, window, buffer)
        tick = vim.api.nvim_buf_get_changedtick(buffer)
        return (scene and scene.windows[window] ~= nil) == true
    end},
    lineCallbacks(function(window, buffer, rowNumber)
        local ____opt_5 = scene and scene.windows[window]
        local row = ____opt_5 and ____opt_5[rowNumber]
        if not scene or not row or row.line.buffer ~= buffer then
            return
        end
        if row.line.tick == tick or isIntact(row.line) then
            paintRow(row, scene.style)
        end
    end)
)
local function invalidateScene()
    if not scene then
        return
    end
    for window in pairs(scene.windows) do
        if vim.api.nvim_win_is_valid(window) then
            invalidate(window)
        end
    end
end
local function replaceScene(next)
    invalidateScene()
    scene = next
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
    if scene then
        replaceScene(nil)
    end
end
return ____exports
