-- Generated from src/jump2d/run/mappings.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local unlessInterrupted = require("reflex.input.interrupt").unlessInterrupted
local keycodes = require("reflex.input.keycodes").keycodes
local ____motion = require("reflex.input.motion")
local motionKeys = ____motion.motionKeys
local runMotion = ____motion.runMotion
local isOperatorPending = require("reflex.mode").isOperatorPending
local showError = require("reflex.notify").showError
local builtinOptions = require("jump2d.builtins").builtinOptions
local ____launch = require("jump2d.run.launch")
local decide = ____launch.decide
local guarded = ____launch.guarded
local jumpMotion = ____launch.jumpMotion
local latestRequest = ____launch.latestRequest
local newJump = ____launch.newJump
local function decideByName(name, own, query)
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
        ____temp_1 = {options = options, query = query}
    end
    local request = ____temp_1
    return request and guarded(function() return decide(
        newJump(request),
        request
    ) end)
end
--- When `.` repeats it, it asks again with the same query. `own` is laid over the builtin's options.
function ____exports.motionFor(name, own)
    local query
    return jumpMotion(function(isRepeat)
        local hasText = isRepeat and (vim.v.operator == "c" or vim.v.operator == "!")
        if hasText then
            vim.fn.inputsave()
        end
        local decision = decideByName(name, own, query)
        if hasText then
            unlessInterrupted(vim.fn.inputrestore)
        end
        local ____temp_6 = not isRepeat
        if ____temp_6 then
            local ____opt_2 = decision and decision.jump.mode.hooks
            ____temp_6 = not (____opt_2 and ____opt_2.before_start)
        end
        if ____temp_6 then
            query = decision and decision.jump.query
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
