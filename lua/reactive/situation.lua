-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____message = require("reflex.message")
local refuse = ____message.refuse
local ____schema = require("reflex.schema")
local describeValue = ____schema.describeValue
local states = {}
local named
function ____exports.currentMode()
    return vim.api.nvim_get_mode().mode
end
function ____exports.isPending(mode)
    return string.sub(mode, 1, 2) == "no"
end
function ____exports.setState(name, on)
    if type(name) ~= "string" then
        refuse(
            "reactive",
            "a state's name should be a string, not " .. describeValue(name)
        )
    end
    if type(on) ~= "boolean" then
        refuse(
            "reactive",
            "`on` should be a boolean, not " .. describeValue(on)
        )
    end
    for position = 1, #states do
        do
            local __continue7
            repeat
                if states[position] ~= name then
                    __continue7 = true
                    break
                end
                if not on then
                    table.remove(states, position)
                end
                return not on
            until true
            if not __continue7 then
                break
            end
        end
    end
    if on then
        table.insert(states, 1, name)
    end
    return on
end
function ____exports.nameOperator(name)
    if type(name) ~= "string" then
        refuse(
            "reactive",
            "an operator's name should be a string, not " .. describeValue(name)
        )
    end
    named = {name = name, inVisual = (string.match(
        ____exports.currentMode(),
        "^[vV]"
    )) ~= nil}
end
function ____exports.forgetOperator()
    named = nil
end
function ____exports.noteModeChange(from, to)
    if named ~= nil and (____exports.isPending(from) or named.inVisual) and not ____exports.isPending(to) then
        ____exports.forgetOperator()
    end
end
local function opfuncNames()
    local names = named == nil and ({}) or ({named.name})
    local ____vim_o_0 = vim.o
    local operatorfunc = ____vim_o_0.operatorfunc
    if operatorfunc ~= names[1] then
        names[#names + 1] = operatorfunc
    end
    local isComment = (string.find(operatorfunc, "vim._comment", nil, true) or 0) - 1 >= 0
    if isComment and names[1] ~= "comment" then
        names[#names + 1] = "comment"
    end
    return names
end
function ____exports.currentSituation(mode)
    if mode == nil then
        mode = ____exports.currentMode()
    end
    local operator = ____exports.isPending(mode) and vim.v.operator or nil
    return {
        mode = mode,
        operator = operator,
        opfuncs = operator == "g@" and opfuncNames() or ({}),
        states = states
    }
end
return ____exports
