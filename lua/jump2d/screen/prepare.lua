-- Generated from src/jump2d/screen/prepare.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____groups = require("reflex.groups")
local provideGroups = ____groups.provideGroups
local has = require("reflex.compat").has
local state = require("jump2d.state").state
local ____groups = require("jump2d.screen.groups")
local defaultGroups = ____groups.defaultGroups
local updateGroups = ____groups.updateGroups
____exports.NAMESPACE = "reflex.jump2d"
function ____exports.prepareScreen()
    provideGroups("jump2d", defaultGroups, updateGroups)
    if state.isPrepared then
        return
    end
    state.isPrepared = true
    local provider = {
        on_start = function() return state.painter ~= nil end,
        on_win = function(_, window, buffer)
            local ____opt_0 = state.painter
            return (____opt_0 and ____opt_0.enter(window, buffer)) == true
        end
    }
    if not has.rangeDecorations then
        provider.on_line = function(_, window, _buffer, row)
            local ____opt_2 = state.painter
            return ____opt_2 and ____opt_2.paint(window, row)
        end
    else
        provider.on_range = function(_, window, _buffer, fromRow, _fromCol, toRow, toCol)
            local lastRow = toCol == 0 and toRow - 1 or toRow
            for row = fromRow, lastRow do
                local ____opt_4 = state.painter
                if ____opt_4 ~= nil then
                    ____opt_4.paint(window, row)
                end
            end
            return lastRow + 1, 0
        end
    end
    vim.api.nvim_set_decoration_provider(
        vim.api.nvim_create_namespace(____exports.NAMESPACE),
        provider
    )
end
return ____exports
