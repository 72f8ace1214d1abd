-- Generated from src/jump2d/labels/ask.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____keycodes = require("reflex.input.keycodes")
local ENTER = ____keycodes.ENTER
local ____filter = require("jump2d.labels.filter")
local filterByAnyMeaning = ____filter.filterByAnyMeaning
local ____layouts = require("jump2d.labels.layouts")
local currentLayout = ____layouts.currentLayout
function ____exports.isEnter(input)
    return input.kind == "key" and input.key == ENTER
end
function ____exports.stepAfter(filtered)
    return filtered and (filtered.chosen ~= nil and filtered.chosen or ____exports.askForLabel(filtered.left))
end
function ____exports.askForLabel(spots)
    local function answer(input)
        if input.kind == "paste" then
            return ____exports.askForLabel(spots)
        end
        local ____isEnter_result_0
        if ____exports.isEnter(input) then
            ____isEnter_result_0 = spots[1]
        else
            ____isEnter_result_0 = ____exports.stepAfter(filterByAnyMeaning(
                spots,
                input.key,
                currentLayout()
            ))
        end
        return ____isEnter_result_0
    end
    return {spots = spots, reminder = "Type a label", answer = answer}
end
return ____exports
