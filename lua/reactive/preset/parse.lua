-- Generated from src/reactive/preset/parse.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local ____readers = require("reflex.core.config.readers")
local expected = ____readers.expected
local ignore = ____readers.ignore
local isTable = ____readers.isTable
local numberBetween = ____readers.numberBetween
local readBoolean = ____readers.readBoolean
local record = ____readers.record
local reject = ____readers.reject
local within = ____readers.within
local mergeRule = require("reactive.preset.merge").mergeRule
local readStyleSource = require("reactive.preset.parse-styles").readStyleSource
local ____problems = require("reactive.preset.problems")
local guarded = ____problems.guarded
local placeIn = ____problems.placeIn
____exports.readFunction = function(value, place) return vim.is_callable(value) and guarded(place, value) or expected("a function")(value, place) end
local readSwitchTable = record({winhl = readBoolean, hl = readBoolean})
local function readSwitches(value, place)
    return type(value) == "boolean" and ({winhl = value, hl = value}) or readSwitchTable(value, place)
end
local readSkipTable = record({winhl = ____exports.readFunction, hl = ____exports.readFunction})
local function namesIn(key)
    if type(key) == "string" then
        return {key}
    end
    if not isTable(key) then
        return nil
    end
    local names = {}
    for ____, name in pairs(key) do
        if type(name) ~= "string" then
            return nil
        end
        names[#names + 1] = name
    end
    table.sort(names)
    return names
end
--- The narrower key wins. Lua keeps no order of writing, so the last resorts are the names and then the contents.
local function isWeaker(a, b)
    if a.shared ~= b.shared then
        return a.shared
    end
    if #a.names ~= #b.names then
        return #a.names > #b.names
    end
    local first, second = table.concat(a.names, "\0"), table.concat(b.names, "\0")
    local ____temp_0
    if first == second then
        ____temp_0 = a ~= b and vim.inspect(a.value) > vim.inspect(b.value)
    else
        ____temp_0 = first > second
    end
    return ____temp_0
end
--- Reads a table whose keys are names or lists of names.
local function ruleMap(readRule)
    return function(value, place)
        if not isTable(value) then
            expected("a table")(value, place)
            return
        end
        local entries = {}
        for key, field in pairs(value) do
            local names = namesIn(key)
            if names == nil then
                reject(place, "should have only names and lists of names as its keys")
            else
                entries[#entries + 1] = {
                    names = names,
                    shared = type(key) ~= "string",
                    value = field
                }
            end
        end
        table.sort(entries, isWeaker)
        local rules = {}
        for ____, entry in ipairs(entries) do
            do
                local __continue18
                repeat
                    local label = table.concat(entry.names, ",")
                    local rule = readRule(
                        entry.value,
                        within(place, entry.shared and ("{" .. label) .. "}" or label)
                    )
                    if rule == nil then
                        __continue18 = true
                        break
                    end
                    for ____, name in ipairs(entry.names) do
                        rules[name] = mergeRule(rules[name] or ({}), rule)
                    end
                    __continue18 = true
                until true
                if not __continue18 then
                    break
                end
            end
        end
        return rules
    end
end
local readPlainRule = record({winhl = readStyleSource, hl = readStyleSource, exact = ignore, frozen = ignore})
local readOperatorRule = record({
    winhl = readStyleSource,
    hl = readStyleSource,
    exact = ignore,
    frozen = ignore,
    opfuncs = ruleMap(readPlainRule)
})
local readModeRule = record({
    winhl = readStyleSource,
    hl = readStyleSource,
    operators = ruleMap(readOperatorRule),
    exact = readSwitches,
    frozen = readSwitches,
    from = ____exports.readFunction,
    to = ____exports.readFunction
})
--- A function that returns a table becomes a table of functions, one for each of `keys`.
local function spreadFunction(value, place, keys)
    if not vim.is_callable(value) then
        return value
    end
    local produce = guarded(place, value)
    local fields = {}
    for ____, key in ipairs(keys) do
        fields[key] = function()
            local result = produce()
            local ____isTable_result_1
            if isTable(result) then
                ____isTable_result_1 = result[key]
            else
                ____isTable_result_1 = result
            end
            local field = ____isTable_result_1
            local ____vim_is_callable_result_2
            if vim.is_callable(field) then
                ____vim_is_callable_result_2 = field()
            else
                ____vim_is_callable_result_2 = field
            end
            return ____vim_is_callable_result_2
        end
    end
    return fields
end
local readStaticWindows = record({active = readStyleSource, inactive = readStyleSource})
local readStatic = record({
    hl = readStyleSource,
    winhl = function(value, place) return readStaticWindows(
        spreadFunction(value, place, {"active", "inactive"}),
        place
    ) end
})
local readFields = record({
    name = ignore,
    lazy = readBoolean,
    init = ____exports.readFunction,
    priority = numberBetween(-math.huge, math.huge, "a number"),
    skip = function(value, place)
        local ____isTable_result_3
        if isTable(value) then
            ____isTable_result_3 = readSkipTable(value, place)
        else
            ____isTable_result_3 = ____exports.readFunction(value, place)
        end
        return ____isTable_result_3
    end,
    skip_window = ____exports.readFunction,
    set_cursorline = readBoolean,
    set_cursor = readBoolean,
    modes = ruleMap(readModeRule),
    states = ruleMap(readPlainRule),
    static = function(value, place) return readStatic(
        spreadFunction(value, place, {"hl", "winhl"}),
        place
    ) end
})
--- Overrides written for reactive.nvim's `modemsg` name the group to which it linked ModeMsg.
local function withModeMessage(source)
    if type(source) == "function" then
        return function() return withModeMessage(source()) end
    end
    if (source and source.ReactiveModeMsg) ~= nil then
        source.ModeMsg = source.ReactiveModeMsg
    end
    return source
end
function ____exports.readRules(name, preset)
    local fields = readFields(
        preset,
        placeIn(name, "")
    ) or ({})
    local priority = fields.priority
    local skip = fields.skip
    local skip_window = fields.skip_window
    local set_cursorline = fields.set_cursorline
    local set_cursor = fields.set_cursor
    local modes = fields.modes
    local states = fields.states
    local ____opt_6 = fields.static
    local ____temp_12 = ____opt_6 and ____opt_6.hl
    local ____opt_10 = fields.static
    local ____opt_8 = ____opt_10 and ____opt_10.winhl
    local fallback = {hl = ____temp_12, winhl = ____opt_8 and ____opt_8.active}
    local ____opt_15 = fields.static
    local ____opt_13 = ____opt_15 and ____opt_15.winhl
    local inactive = {winhl = ____opt_13 and ____opt_13.inactive}
    if name == "modemsg" then
        for ____, rule in pairs(modes or ({})) do
            rule.hl = withModeMessage(rule.hl)
        end
    end
    return {
        priority = priority,
        skip = skip,
        skip_window = skip_window,
        set_cursorline = set_cursorline,
        set_cursor = set_cursor,
        modes = modes,
        states = states,
        fallback = fallback,
        inactive = inactive
    }
end
return ____exports
