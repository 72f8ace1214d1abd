-- Generated from src/reactive/preset/load.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____readers = require("reflex.core.config.readers")
local describeValue = ____readers.describeValue
local isTable = ____readers.isTable
local reject = ____readers.reject
local tryCall = require("reflex.core.errors").tryCall
local throwError = require("reflex.core.message.notify").throwError
local copyPreset = require("reactive.preset.copy").copyPreset
local readRules = require("reactive.preset.parse").readRules
local ____problems = require("reactive.preset.problems")
local clearProblems = ____problems.clearProblems
local guarded = ____problems.guarded
local placeIn = ____problems.placeIn
local ____registry = require("reactive.preset.registry")
local addOverrides = ____registry.addOverrides
local addRules = ____registry.addRules
local configOf = ____registry.configOf
local isRegistered = ____registry.isRegistered
local register = ____registry.register
local setEnabled = ____registry.setEnabled
function ____exports.override(name, given)
    local config = copyPreset(name, given)
    addOverrides(
        name,
        readRules(name, config),
        vim.tbl_deep_extend(
            "force",
            configOf(name) or ({}),
            config
        )
    )
    if type(config.lazy) == "boolean" then
        setEnabled(name, not config.lazy)
    end
end
--- Runs `init` on the preset as the user has configured it. What `init` changes in it counts.
function ____exports.initialize(given)
    local ____given_0 = given
    local name = ____given_0.name
    local config = configOf(name)
    local preset = config == nil and given or vim.tbl_deep_extend(
        "force",
        given,
        vim.deepcopy(config)
    )
    if vim.is_callable(preset.init) then
        guarded(
            placeIn(name, "init"),
            function()
                local ____opt_1 = preset.init
                return ____opt_1 and ____opt_1(preset)
            end
        )()
    end
    addRules(
        name,
        readRules(name, preset),
        "under"
    )
end
function ____exports.add(given)
    if not isTable(given) then
        throwError(
            "reactive",
            "a preset should be a table, not " .. describeValue(given)
        )
    end
    local name = given.name
    if type(name) ~= "string" or name == "" then
        throwError(
            "reactive",
            "a preset needs a `name` that is a non-empty string, not " .. describeValue(name)
        )
    end
    local preset = copyPreset(name, given)
    if register(name, preset.lazy ~= true) then
        ____exports.initialize(preset)
    else
        clearProblems(name)
        addRules(
            name,
            readRules(name, preset),
            "over"
        )
    end
end
local function isMissing(module, problem)
    return type(problem) == "string" and (string.find(problem, ("module '" .. module) .. "' not found", nil, true) or 0) - 1 >= 0
end
--- A bad file is reported and not thrown, so that the rest of the user's config still runs.
function ____exports.load(name)
    if type(name) ~= "string" then
        throwError(
            "reactive",
            "the name to load should be a string, not " .. describeValue(name)
        )
    end
    local module = "reactive.presets." .. name
    local place = placeIn(name, "")
    clearProblems(name)
    local ok, problem = tryCall(function() return ____exports.add(_G.require(module)) end)
    if ok then
        return
    end
    _G.package.loaded[module] = nil
    if not isMissing(module, problem) then
        reject(
            place,
            "failed to load: " .. tostring(problem)
        )
    elseif not isRegistered(name) then
        reject(place, ("not found: no lua/reactive/presets/" .. name) .. ".lua on 'runtimepath'")
    end
end
return ____exports
