-- Generated from src/reactive/commands/inspect.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__ArrayUnshift = ____lualib.__TS__ArrayUnshift
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySort = ____lualib.__TS__ArraySort
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__StringSplit = ____lualib.__TS__StringSplit
local ____exports = {}
local showError = require("reflex.core.message.notify").showError
local isOperatorPending = require("reflex.core.mode").isOperatorPending
local definitionOf = require("reactive.color.theme").definitionOf
local ____registry = require("reactive.preset.registry")
local allPresets = ____registry.allPresets
local enabledPresets = ____registry.enabledPresets
local isEnabled = ____registry.isEnabled
local registeredNames = ____registry.registeredNames
local isRunning = require("reactive.runtime.lifecycle").isRunning
local ____builder = require("reactive.snapshot.builder")
local absentFrom = ____builder.absentFrom
local skippedKinds = ____builder.skippedKinds
local unskipped = ____builder.unskipped
local ____claims = require("reactive.snapshot.claims")
local activeLayers = ____claims.activeLayers
local inactiveLayers = ____claims.inactiveLayers
local settleClaims = ____claims.settleClaims
local ____situation = require("reactive.snapshot.situation")
local currentSituation = ____situation.currentSituation
local readWindows = ____situation.readWindows
local MODES = "n no nov noV no^V niI niR niV nt v V ^V s S ^S i ic ix R Rv c t"
local OPERATORS = "c d y g~ gu gU ! = gq gw g? > < zf g@"
local CONTROL_KEYS = {v = "", s = ""}
local function echo(lines)
    if not isRunning() and #registeredNames() > 0 then
        __TS__ArrayUnshift(lines, {{"Stopped: nothing is painted until :ReactiveStart.", "WarningMsg"}})
    end
    local chunks = __TS__ArrayFlatMap(
        lines,
        function(____, line, index) return index == 0 and line or ({
            {"\n"},
            unpack(line)
        }) end
    )
    vim.api.nvim_echo(chunks, false, {})
end
local function padded(text, width)
    return text .. string.rep(
        " ",
        width - vim.fn.strdisplaywidth(text)
    )
end
function ____exports.list()
    local presets = allPresets()
    local width = math.max(
        0,
        unpack(__TS__ArrayMap(
            presets,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return vim.fn.strdisplaywidth(name)
            end
        ))
    )
    local lines = __TS__ArrayMap(
        presets,
        function(____, preset)
            local skipped = isEnabled(preset.name) and skippedKinds(preset) or nil
            local state = skipped == nil and "disabled" or (skipped.winhl and skipped.hl and "skipped" or "enabled")
            local details = (("  " .. padded(state, 8)) .. "  priority ") .. tostring(preset.rules.priority or 0)
            return {
                {
                    padded(preset.name, width),
                    "Title"
                },
                {details}
            }
        end
    )
    echo(#lines == 0 and ({{{"No presets. See :help reactive."}}}) or lines)
end
local function describeDefinition(definition)
    local words = {}
    for key, value in pairs(definition) do
        if value == true then
            words[#words + 1] = key
        elseif type(value) == "table" then
            words[#words + 1] = ((key .. "=(") .. describeDefinition(value)) .. ")"
        elseif value ~= false then
            words[#words + 1] = (key .. "=") .. tostring(value)
        end
    end
    return #words == 0 and "cleared" or table.concat(
        __TS__ArraySort(words),
        " "
    )
end
local function origin(____bindingPattern0)
    local path
    local preset
    preset = ____bindingPattern0.preset
    path = ____bindingPattern0.path
    return vim.fn.strtrans((preset.name .. ": ") .. path)
end
local function section(title, layers, absent)
    local claims = settleClaims(layers, definitionOf, absent)
    local lines = #claims == 0 and ({}) or ({{{title, "Title"}}})
    for ____, ____value in ipairs(claims) do
        local group = ____value.group
        local definition = ____value.definition
        local winner = ____value.winner
        local losers = ____value.losers
        lines[#lines + 1] = {
            {"  " .. group, "Identifier"},
            {"  " .. describeDefinition(definition)}
        }
        lines[#lines + 1] = {{"    from " .. origin(winner)}}
        for ____, loser in ipairs(losers) do
            lines[#lines + 1] = {{
                "    over " .. origin(loser),
                "Comment"
            }}
        end
    end
    return lines
end
--- CTRL-V and CTRL-S are hard to type on the command line.
local function toMode(word)
    local mode = string.gsub(
        word,
        "%^([VS])$",
        function(letter) return CONTROL_KEYS[string.lower(letter)] end
    )
    return (string.gsub(
        mode,
        "<[cC]%-([vVsS])>",
        function(letter) return CONTROL_KEYS[string.lower(letter)] end
    ))
end
local function askedSituation(argument)
    if argument == "" then
        return currentSituation()
    end
    local word, operator, opfunc = string.match(argument, "^(%S+)%s*(%S*)%s*(.*)$")
    if word == nil then
        word = ""
    end
    if operator == nil then
        operator = ""
    end
    if opfunc == nil then
        opfunc = ""
    end
    local mode = toMode(word)
    if (string.match(mode, "^[nvVsSiRcrt!][%a?]?[%a]?$")) == nil then
        return (("\"" .. word) .. "\" is not a mode; try one of: ") .. MODES
    end
    if operator ~= "" and not isOperatorPending(mode) then
        return ("only Operator-pending modes have an operator, as in \"no " .. operator) .. "\""
    end
    local ____currentSituation_result_0 = currentSituation()
    local states = ____currentSituation_result_0.states
    local ____mode_2 = mode
    local ____temp_1
    if operator == "" then
        ____temp_1 = nil
    else
        ____temp_1 = operator
    end
    return {mode = ____mode_2, operator = ____temp_1, opfuncs = opfunc == "" and ({}) or ({opfunc}), states = states}
end
function ____exports.inspect(argument)
    local situation = askedSituation(argument)
    if type(situation) == "string" then
        showError("reactive", situation)
        return
    end
    local mode = situation.mode
    local operator = situation.operator
    local states = situation.states
    local heading = "Mode " .. vim.fn.strtrans(mode)
    if operator ~= nil then
        heading = heading .. ", operator " .. operator
    end
    if #states > 0 then
        heading = heading .. ", states " .. table.concat(states, " ")
    end
    local presets = unskipped(enabledPresets())
    local absent = absentFrom(
        readWindows({vim.api.nvim_get_current_win()})[1],
        presets.winhl
    )
    local ____array_3 = __TS__SparseArrayNew(unpack(section(
        "Current window",
        activeLayers(presets.winhl, situation, "winhl"),
        absent
    )))
    __TS__SparseArrayPush(
        ____array_3,
        unpack(section(
            "Other windows",
            inactiveLayers(presets.winhl)
        ))
    )
    __TS__SparseArrayPush(
        ____array_3,
        unpack(section(
            "Global",
            activeLayers(presets.hl, situation, "hl")
        ))
    )
    local lines = {__TS__SparseArraySpread(____array_3)}
    echo({
        {{#lines == 0 and heading .. ": no highlights" or heading}},
        unpack(lines)
    })
end
--- The arguments of `inspect` that could go on from `typed`.
function ____exports.choices(typed)
    local mode = string.match(typed, "^no%S*%s+")
    return mode == nil and __TS__StringSplit(MODES, " ") or __TS__ArrayMap(
        __TS__StringSplit(OPERATORS, " "),
        function(____, operator) return mode .. operator end
    )
end
return ____exports
