-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____try = require("reflex.try")
local tryCall = ____try.tryCall
local ____notify = require("reflex.notify")
local throwError = ____notify.throwError
local ____schema = require("reflex.schema")
local describeValue = ____schema.describeValue
local ____copy = require("reactive.copy")
local copyPreset = ____copy.copyPreset
local ____fields = require("reactive.fields")
local isTable = ____fields.isTable
local ____merge = require("reactive.merge")
local mergeRules = ____merge.mergeRules
local ____problems = require("reactive.problems")
local complain = ____problems.complain
local forgive = ____problems.forgive
local guarded = ____problems.guarded
local ____read = require("reactive.read")
local readRules = ____read.readRules
local ____registry = require("reactive.registry")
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
function ____exports.initialize(entry, given)
    local preset = entry.config == nil and given or vim.tbl_deep_extend(
        "force",
        given,
        vim.deepcopy(entry.config)
    )
    if vim.is_callable(preset.init) then
        guarded(
            {preset = entry.name, path = "init"},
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
        forgive(name)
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
function ____exports.load(name)
    if type(name) ~= "string" then
        throwError(
            "reactive",
            "the name to load should be a string, not " .. describeValue(name)
        )
    end
    local module = "reactive.presets." .. name
    local place = {preset = name, path = ""}
    forgive(name)
    local ok, problem = tryCall(function() return ____exports.add(_G.require(module)) end)
    if ok then
        return
    end
    _G.package.loaded[module] = nil
    if not isMissing(module, problem) then
        complain(
            place,
            "failed to load: " .. tostring(problem)
        )
    else
        local ____opt_2 = entries[name]
        if (____opt_2 and ____opt_2.order) == nil then
            complain(place, ("not found: no lua/reactive/presets/" .. name) .. ".lua on 'runtimepath'")
        end
    end
end
return ____exports
