-- Generated from src/jump2d/run/mappings.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local unlessInterrupted = require("reflex.core.errors").unlessInterrupted
local ____motion = require("reflex.core.input.motion")
local motionKeys = ____motion.motionKeys
local runMotion = ____motion.runMotion
local keycodes = require("reflex.core.keys").keycodes
local showError = require("reflex.core.message.notify").showError
local isOperatorPending = require("reflex.core.mode").isOperatorPending
local builtinOptions = require("jump2d.builtins").builtinOptions
local isAhead = require("jump2d.labels.assign").isAhead
local findMatches = require("jump2d.match.query").findMatches
local ____launch = require("jump2d.run.launch")
local decide = ____launch.decide
local guarded = ____launch.guarded
local jumpMotion = ____launch.jumpMotion
local latestRequest = ____launch.latestRequest
local newJump = ____launch.newJump
local function decideByName(name, own, ____repeat)
    local ____temp_0
    if name == "resume" or name == "configured" then
        ____temp_0 = nil
    else
        ____temp_0 = builtinOptions[name]
    end
    local builtin = ____temp_0
    local options = own and vim.tbl_deep_extend("force", builtin or ({}), own) or builtin
    local ____temp_1
    if name == "resume" then
        ____temp_1 = latestRequest()
    else
        ____temp_1 = __TS__ObjectAssign({options = options}, ____repeat)
    end
    local request = ____temp_1
    return request and guarded(function() return decide(
        newJump(__TS__ObjectAssign({}, request, {isRepeat = ____repeat.isRepeat})),
        request
    ) end)
end
--- Which way the chosen match lies, and how many matches away.
local function routeOf(____bindingPattern0)
    local spot
    local jump
    jump = ____bindingPattern0.jump
    spot = ____bindingPattern0.spot
    local ____temp_4
    if jump.options.dot_repeat == "same" and jump.operator then
        local ____opt_2 = jump.mode.finder
        ____temp_4 = ____opt_2 and ____opt_2(jump)
    else
        ____temp_4 = nil
    end
    local find = ____temp_4
    local side = find and __TS__ArrayFilter(
        findMatches(jump, find),
        function(____, match) return isAhead(match) == isAhead(spot) end
    )
    local ____opt_5 = side
    local index = ____opt_5 and __TS__ArrayFindIndex(
        side,
        function(____, ____bindingPattern0)
            local at
            local line
            line = ____bindingPattern0.line
            at = ____bindingPattern0.at
            return line.number == spot.line.number and at == spot.at
        end
    ) or -1
    if not side or index < 0 then
        return nil
    end
    return isAhead(spot) and ({direction = "forward", count = index + 1}) or ({direction = "backward", count = #side - index})
end
--- When `.` repeats it, it has the same query. `own` is laid over the builtin's options.
function ____exports.motionFor(name, own)
    local query
    local route
    return jumpMotion(function(isRepeat)
        local hasText = isRepeat and (vim.v.operator == "c" or vim.v.operator == "!")
        if hasText then
            vim.fn.inputsave()
        end
        local options = route and __TS__ObjectAssign({}, own, {direction = route.direction}) or own
        local decision = decideByName(name, options, {query = query, count = route and route.count, isRepeat = isRepeat})
        if hasText then
            unlessInterrupted(vim.fn.inputrestore)
        end
        local ____temp_11 = not isRepeat and decision
        if ____temp_11 then
            local ____opt_9 = decision.jump.mode.hooks
            ____temp_11 = not (____opt_9 and ____opt_9.before_start)
        end
        if ____temp_11 then
            query, route = decision.jump.query, routeOf(decision)
        end
        return decision
    end)
end
---
-- @public Called by the keys of `forName`.
function ____exports.run(name)
    runMotion(____exports.motionFor(name))
end
---
-- @public The keys that an <expr> mapping types.
function ____exports.forName(name)
    return isOperatorPending() and motionKeys(____exports.motionFor(name)) or keycodes(("<Cmd>lua require'jump2d.run.mappings'.run('" .. name) .. "')<CR>")
end
--- The keys for `mappings.start_jumping`.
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
        showError(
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
