-- Generated from src/reactive/preset/problems.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local reject = require("reflex.core.config.readers").reject
local ____errors = require("reflex.core.errors")
local isInterrupt = ____errors.isInterrupt
local tryCall = ____errors.tryCall
local ____notify = require("reflex.core.message.notify")
local showError = ____notify.showError
local showWarning = ____notify.showWarning
--- By preset and path.
local problems = {}
function ____exports.allProblems()
    local all = {}
    for ____, problem in pairs(problems) do
        all[#all + 1] = problem
    end
    return all
end
local function recordProblem(preset, path, description, level)
    local key = (preset .. "\0") .. path
    if problems[key] ~= nil then
        return
    end
    local subject = string.gsub(
        path == "" and ("preset \"" .. preset) .. "\"" or ((("preset \"" .. preset) .. "\": `") .. path) .. "`",
        "%c",
        function(control) return "^" .. string.char((string.byte(control) + 64) % 128) end
    )
    local text = (subject .. " ") .. description
    problems[key] = {preset = preset, level = level, text = text};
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
--- For an error from `nvim_set_hl`. An interrupt is no fault of the preset, and is thrown on.
function ____exports.recordRefusal(____bindingPattern0, kind, problem)
    local group
    local winner
    winner = ____bindingPattern0.winner
    group = ____bindingPattern0.group
    if isInterrupt(problem) then
        error(problem, 0)
    end
    recordProblem(winner.preset.name, (((winner.path .. ".") .. kind) .. ".") .. group, "was refused: " .. problem, "error")
end
--- For a preset that is added again, and may have been fixed.
function ____exports.clearProblems(preset)
    for key, problem in pairs(problems) do
        if problem.preset == preset then
            problems[key] = nil
        end
    end
end
--- Wraps a user's function so that an error is recorded, and nil is returned.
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
