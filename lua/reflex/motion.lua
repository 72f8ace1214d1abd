-- Generated from src/ by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____interrupt = require("reflex.interrupt")
local unlessInterrupted = ____interrupt.unlessInterrupted
local ____input = require("reflex.input")
local keycodes = ____input.keycodes
local ESCAPE = ""
local UNDEFINED_VARIABLE = "reflex_motion_failed"
____exports.FAILING_MOTION = "\\"
function ____exports.failMotion()
    unlessInterrupted(function() return vim.cmd("wincmd ?") end)
end
function ____exports.motionKeys(move)
    return keycodes(((("<Cmd>if " .. move) .. " | silent! elseif ") .. UNDEFINED_VARIABLE) .. " + 0 | endif<CR>")
end
function ____exports.dropOperator()
    local ____vim_v_0 = vim.v
    local errmsg = ____vim_v_0.errmsg
    vim.schedule(function()
        if __TS__StringIncludes(vim.v.errmsg, UNDEFINED_VARIABLE) then
            vim.v.errmsg = errmsg
        end
    end)
    ____exports.failMotion()
    vim.api.nvim_feedkeys(ESCAPE, "in", false)
end
return ____exports
