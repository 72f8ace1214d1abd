-- Generated from src/reactive/runtime/transitions.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local isVisual = require("reflex.core.mode").isVisual
local enabledPresets = require("reactive.preset.registry").enabledPresets
local skippedKinds = require("reactive.snapshot.builder").skippedKinds
local noteModeChange = require("reactive.snapshot.situation").noteModeChange
local latestCommand = require("reactive.snapshot.typed").latestCommand
local known = {mode = "n", showsEndedSelection = false}
function ____exports.knownMode()
    return known.mode
end
function ____exports.startInMode(mode)
    known.mode = mode
end
--- Neovim leaves the selection on screen during `:`, though it has ended. A redraw would remove it.
function ____exports.showsEndedSelection()
    return known.showsEndedSelection
end
function ____exports.enterMode(to)
    local from = known.mode
    if from == to then
        return
    end
    known.mode = to
    noteModeChange(from, to)
    local ____temp_2
    if isVisual(from) and to == "n" then
        local ____opt_0 = latestCommand()
        ____temp_2 = ____opt_0 and ____opt_0.keys
    else
        ____temp_2 = nil
    end
    local keys = ____temp_2
    if to ~= "c" then
        known.showsEndedSelection = keys == ":" or keys == "!"
    end
    for ____, preset in ipairs(enabledPresets()) do
        do
            local __continue8
            repeat
                local ____opt_5 = preset.rules.modes
                local ____opt_3 = ____opt_5 and ____opt_5[from]
                local leave = ____opt_3 and ____opt_3.from
                local ____opt_9 = preset.rules.modes
                local ____opt_7 = ____opt_9 and ____opt_9[to]
                local enter = ____opt_7 and ____opt_7.to
                if leave == nil and enter == nil then
                    __continue8 = true
                    break
                end
                local skipped = skippedKinds(preset)
                if skipped.winhl and skipped.hl then
                    __continue8 = true
                    break
                end
                if leave ~= nil then
                    leave({from = from, to = to})
                end
                if enter ~= nil then
                    enter({from = from, to = to})
                end
                __continue8 = true
            until true
            if not __continue8 then
                break
            end
        end
    end
end
function ____exports.hasModeCallbacks()
    for ____, ____value in ipairs(enabledPresets()) do
        local rules = ____value.rules
        for ____, rule in pairs(rules.modes or ({})) do
            if rule.from ~= nil or rule.to ~= nil then
                return true
            end
        end
    end
    return false
end
return ____exports
