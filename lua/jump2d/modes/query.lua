-- Generated from src/jump2d/modes/query.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local isBuiltIn = require("reflex.core.compat").isBuiltIn
local readLine = require("reflex.core.input.prompt").readLine
local isStopped = require("jump2d.run.loop").isStopped
local promptedMode = require("jump2d.modes.prompted").promptedMode
--- No line of text can hold a line break.
local CANCELLED = "\n\n"
local function ask()
    local miniInput = _G.MiniInput
    if miniInput then
        return miniInput.get({prompt = "(jump2d) Query", scope = "cursor"})
    end
    if isBuiltIn(vim.fn.input) then
        return readLine("Query: ", isStopped)
    end
    local line = vim.fn.input({prompt = "(jump2d) Query: ", cancelreturn = CANCELLED})
    local ____temp_0
    if line == CANCELLED then
        ____temp_0 = nil
    else
        ____temp_0 = line
    end
    return ____temp_0
end
____exports.mode = promptedMode(ask)
return ____exports
