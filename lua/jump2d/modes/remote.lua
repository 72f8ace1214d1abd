-- Generated from src/jump2d/modes/remote.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local runRemotely = require("jump2d.remote.command").runRemotely
local ____landing = require("jump2d.run.landing")
local isBehindCursor = ____landing.isBehindCursor
local landingOf = ____landing.landingOf
local beginSearch = require("jump2d.modes.search").beginSearch
local function begin(jump)
    if jump.operator then
        jump.count = 0
    end
    jump.editorMode = "n"
    return beginSearch(jump)
end
local function land(spot, ____bindingPattern0)
    local options
    local operator
    operator = ____bindingPattern0.operator
    options = ____bindingPattern0.options
    local position = landingOf(
        spot,
        options.land,
        isBehindCursor(spot)
    )
    local keys = operator and operator.keys .. operator.force or ""
    runRemotely({window = spot.win_id, position = position, keys = keys, input = options.input}, options)
end
____exports.mode = {begin = begin, land = land, dropsOperator = true, hasSolidLabels = true}
return ____exports
