-- Generated from src/reactive/preset/problems.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____readers = require("reflex.config.readers")
local reject = ____readers.reject
local ____interrupt = require("reflex.input.interrupt")
local isInterrupt = ____interrupt.isInterrupt
local ____notify = require("reflex.notify")
local showError = ____notify.showError
local showWarning = ____notify.showWarning
local ____try = require("reflex.try")
local tryCall = ____try.tryCall
--- By preset and path.
____exports.problems = {}
local function recordProblem(preset, path, complaint, level)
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
--- A place in a preset. What is wrong there is named and left out, and the rest still works.
function ____exports.placeIn(preset, path)
    local verdicts = {
        invalid = function(at, text) return recordProblem(preset, at, text, "error") end,
        unknown = function(at, suggestion)
            if suggestion == nil then
                suggestion = ""
            end
            return recordProblem(preset, at, ("is unknown; did you mean `" .. suggestion) .. "`?", "warn")
        end
    }
    return {path = path, verdicts = verdicts}
end
--- For a preset that is given anew, and may have been mended.
function ____exports.clearProblems(preset)
    for key, problem in pairs(____exports.problems) do
        if problem.preset == preset then
            ____exports.problems[key] = nil
        end
    end
end
--- The user's function, made to give nothing in place of an error.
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
        reject(
            place,
            "failed: " .. tostring(result)
        )
        return nil
    end
end
return ____exports
