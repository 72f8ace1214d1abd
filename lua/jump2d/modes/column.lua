-- Generated from src/jump2d/modes/column.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local columnAtCell = require("reflex.core.text.position").columnAtCell
____exports.mode = {scan = function(____bindingPattern0)
    local offset
    local number
    number = ____bindingPattern0.number
    offset = ____bindingPattern0.offset
    return {columnAtCell(
        number,
        math.min(
            vim.fn.winsaveview().curswant + 1,
            2 ^ 31 - 2
        )
    ) - offset}
end}
return ____exports
