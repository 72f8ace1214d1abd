-- Generated from src/reactive/runtime/transitions.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local enabledPresets = require("reactive.preset.registry").enabledPresets
local skippedKinds = require("reactive.snapshot.builder").skippedKinds
local noteModeChange = require("reactive.snapshot.situation").noteModeChange
local known = {mode = "n"}
function ____exports.knownMode()
    return known.mode
end
function ____exports.startInMode(mode)
    known.mode = mode
end
function ____exports.enterMode(to)
    local from = known.mode
    if from == to then
        return
    end
    known.mode = to
    noteModeChange(from, to)
    for ____, preset in ipairs(enabledPresets()) do
        do
            local __continue6
            repeat
                local ____opt_2 = preset.rules.modes
                local ____opt_0 = ____opt_2 and ____opt_2[from]
                local leave = ____opt_0 and ____opt_0.from
                local ____opt_6 = preset.rules.modes
                local ____opt_4 = ____opt_6 and ____opt_6[to]
                local enter = ____opt_4 and ____opt_4.to
                if leave == nil and enter == nil then
                    __continue6 = true
                    break
                end
                local skipped = skippedKinds(preset)
                if skipped.winhl and skipped.hl then
                    __continue6 = true
                    break
                end
                if leave ~= nil then
                    leave({from = from, to = to})
                end
                if enter ~= nil then
                    enter({from = from, to = to})
                end
                __continue6 = true
            until true
            if not __continue6 then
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
