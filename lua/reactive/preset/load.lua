-- Generated from src/reactive/preset/load.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____try = require("reflex.try")
local tryCall = ____try.tryCall
local ____notify = require("reflex.notify")
local throwError = ____notify.throwError
local ____readers = require("reflex.config.readers")
local describeValue = ____readers.describeValue
local isTable = ____readers.isTable
local reject = ____readers.reject
local ____copy = require("reactive.preset.copy")
local copyPreset = ____copy.copyPreset
local ____merge = require("reactive.preset.merge")
local mergeRules = ____merge.mergeRules
local ____problems = require("reactive.preset.problems")
local clearProblems = ____problems.clearProblems
local guarded = ____problems.guarded
local placeIn = ____problems.placeIn
local ____parse = require("reactive.preset.parse")
local readRules = ____parse.readRules
local ____registry = require("reactive.preset.registry")
local entries = ____registry.entries
local entryNamed = ____registry.entryNamed
local invalidate = ____registry.invalidate
local register = ____registry.register
local setEnabled = ____registry.setEnabled
function ____exports.override(entry, given)
    local config = copyPreset(entry.name, given)
    entry.overrides = mergeRules(
        entry.overrides or ({}),
        readRules(entry.name, config)
    )
    entry.config = vim.tbl_deep_extend("force", entry.config or ({}), config)
    if type(config.lazy) == "boolean" then
        setEnabled(entry, not config.lazy)
    end
    invalidate()
end
--- Runs `init` on the preset as the user has configured it. What `init` changes in it counts.
function ____exports.initialize(entry, given)
    local preset = entry.config == nil and given or vim.tbl_deep_extend(
        "force",
        given,
        vim.deepcopy(entry.config)
    )
    if vim.is_callable(preset.init) then
        guarded(
            placeIn(entry.name, "init"),
            function()
                local ____opt_0 = preset.init
                return ____opt_0 and ____opt_0(preset)
            end
        )()
    end
    entry.added = mergeRules(
        readRules(entry.name, preset),
        entry.added or ({})
    )
    invalidate()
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
    local entry = entryNamed(name)
    if entry.order == nil then
        register(entry)
        if entry.enabled == nil then
            entry.enabled = preset.lazy ~= true
        end
        ____exports.initialize(entry, preset)
    else
        clearProblems(name)
        entry.added = mergeRules(
            entry.added or ({}),
            readRules(name, preset)
        )
        invalidate()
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
    else
        local ____opt_2 = entries[name]
        if (____opt_2 and ____opt_2.order) == nil then
            reject(place, ("not found: no lua/reactive/presets/" .. name) .. ".lua on 'runtimepath'")
        end
    end
end
return ____exports
