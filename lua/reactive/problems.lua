-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____interrupt = require("reflex.input.interrupt")
local isInterrupt = ____interrupt.isInterrupt
local ____notify = require("reflex.notify")
local showError = ____notify.showError
local showWarning = ____notify.showWarning
local ____try = require("reflex.try")
local tryCall = ____try.tryCall
____exports.problems = {}
function ____exports.within(____bindingPattern0, key)
    local path
    local preset
    preset = ____bindingPattern0.preset
    path = ____bindingPattern0.path
    return {preset = preset, path = path == "" and key or (path .. ".") .. key}
end
function ____exports.complain(____bindingPattern0, complaint, level)
    if level == nil then
        level = "error"
    end
    local path
    local preset
    preset = ____bindingPattern0.preset
    path = ____bindingPattern0.path
    local key = (preset .. "\0") .. path
    if ____exports.problems[key] ~= nil then
        return
    end
    local subject = string.gsub(
        path == "" and ("preset \"" .. preset) .. "\"" or ((("preset \"" .. preset) .. "\": `") .. path) .. "`",
        "%c",
        function(control) return "^" .. string.char((string.byte(control) + 64) % 128) end
    )
    local text = (subject .. " ") .. complaint
    ____exports.problems[key] = {preset = preset, level = level, text = text};
    (level == "warn" and showWarning or showError)("reactive", text)
end
function ____exports.forgive(preset)
    for key, problem in pairs(____exports.problems) do
        if problem.preset == preset then
            ____exports.problems[key] = nil
        end
    end
end
function ____exports.guarded(place, run)
    return function(...)
        local args = {...}
        local ok, result = tryCall(function() return run(unpack(args)) end)
        if ok then
            return result
        end
        if isInterrupt(result) then
            return nil
        end
        ____exports.complain(
            place,
            "failed: " .. tostring(result)
        )
        return nil
    end
end
return ____exports
