-- Generated from src/jump2d/modes/line_start.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local CLASSIC = require("jump2d.mode").CLASSIC
local unfinishedJump = require("jump2d.run.loop").unfinishedJump
local firstSeen = require("jump2d.screen.spots").firstSeen
____exports.mode = {
    scan = function(line) return {firstSeen(line)} end,
    hooks = {after_jump = function()
        local ____opt_0 = unfinishedJump()
        if not (____opt_0 and ____opt_0.options.action) then
            vim.cmd("normal! ^")
        end
    end},
    defaults = CLASSIC
}
return ____exports
