-- Generated from src/ by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____interrupt = require("reflex.interrupt")
local unlessInterrupted = ____interrupt.unlessInterrupted
local ____motion = require("reflex.motion")
local FAILING_MOTION = ____motion.FAILING_MOTION
local ____mode = require("reflex.mode")
local isOperatorPending = ____mode.isOperatorPending
local ____input = require("reflex.input")
local keycodes = ____input.keycodes
local ____message = require("reflex.message")
local report = ____message.report
local ____builtins = require("jump2d.builtins")
local builtinOptions = ____builtins.builtinOptions
local ____launch = require("jump2d.launch")
local conclude = ____launch.conclude
local decide = ____launch.decide
local guarded = ____launch.guarded
local landDeferred = ____launch.landDeferred
local latestRequest = ____launch.latestRequest
local function decideByName(name, query)
    local ____temp_0
    if name == "resume" or name == "configured" then
        ____temp_0 = nil
    else
        ____temp_0 = builtinOptions[name]
    end
    local options = ____temp_0
    local ____temp_1
    if name == "resume" then
        ____temp_1 = latestRequest()
    else
        ____temp_1 = {options = options, query = query}
    end
    local request = ____temp_1
    return request and guarded(function() return decide(request) end)
end
function ____exports.run(name)
    conclude(decideByName(name))
end
function ____exports.motion(name, query)
    if landDeferred() then
        return
    end
    local hasText = vim.v.operator == "c" or vim.v.operator == "!"
    if hasText then
        vim.fn.inputsave()
    end
    local decision = decideByName(name, query)
    if hasText then
        unlessInterrupted(vim.fn.inputrestore)
    end
    conclude(decision)
end
local function quoted(text)
    local escaped = string.gsub(
        text,
        "%W",
        function(byte) return string.format(
            "\\%03d",
            string.byte(byte, 1)
        ) end
    )
    return ("'" .. escaped) .. "'"
end
local function call(code)
    return ("<Cmd>lua require'jump2d.keys'." .. code) .. "<CR>"
end
function ____exports.forName(name)
    if not isOperatorPending() then
        return keycodes(call(("run('" .. name) .. "')"))
    end
    local decision = decideByName(name)
    if not decision then
        return FAILING_MOTION
    end
    local ____decision_jump_2 = decision.jump
    local mode = ____decision_jump_2.mode
    local query = ____decision_jump_2.query
    local ____temp_5 = query == nil
    if not ____temp_5 then
        local ____opt_3 = mode.hooks
        ____temp_5 = ____opt_3 and ____opt_3.before_start
    end
    local repeated = ____temp_5 and "nil" or quoted(query)
    return keycodes((mode.dropsOperator and "<Esc>" or "") .. call(((("motion('" .. name) .. "', ") .. repeated) .. ")"))
end
function ____exports.forMainKey(keys)
    local typed = keycodes(keys)
    local windowUsesEnter = vim.bo.buftype == "quickfix" or unlessInterrupted(vim.fn.getcmdwintype) ~= ""
    local isBuiltIn = typed == "\r" and windowUsesEnter and not isOperatorPending()
    return isBuiltIn and typed or ____exports.forName("configured")
end
function ____exports.command(argument, names)
    local name = string.gsub(
        vim.trim(argument),
        "%-",
        "_"
    )
    if name == "" then
        ____exports.run("configured")
    elseif __TS__ArrayIncludes(names, name) then
        ____exports.run(name)
    else
        report(
            "jump2d",
            ((("There is no mode \"" .. argument) .. "\". The modes are: ") .. table.concat(names, ", ")) .. "."
        )
    end
end
function ____exports.complete(lead, names)
    return __TS__ArrayFilter(
        names,
        function(____, name) return vim.startswith(name, lead) end
    )
end
return ____exports
