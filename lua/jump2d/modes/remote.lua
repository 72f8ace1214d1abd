-- Generated from src/jump2d/modes/remote.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____operator = require("reflex.input.operator")
local typeCommand = ____operator.typeCommand
local ____notify = require("reflex.notify")
local throwError = ____notify.throwError
local ____follow = require("jump2d.remote.follow")
local followCommand = ____follow.followCommand
local ____round_2Dtrip = require("jump2d.remote.round-trip")
local leaveFor = ____round_2Dtrip.leaveFor
local ____search = require("jump2d.modes.search")
local beginSearch = ____search.beginSearch
local function begin(jump)
    if not jump.operator then
        throwError("jump2d", "`remote` works only after an operator.")
    end
    jump.count = 0
    jump.editorMode = "n"
    return beginSearch(jump)
end
local function land(spot, ____bindingPattern0)
    local operator
    operator = ____bindingPattern0.operator
    if not operator then
        return
    end
    followCommand(function() return leaveFor(spot) end)
    typeCommand(operator.keys .. operator.force)
end
____exports.mode = {begin = begin, land = land, dropsOperator = true}
return ____exports
