-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____mode = require("jump2d.mode")
local CLASSIC = ____mode.CLASSIC
local ____glyphs = require("jump2d.screen.glyphs")
local glyphEnd = ____glyphs.glyphEnd
local ____session = require("jump2d.session")
local unfinishedJump = ____session.unfinishedJump
local ____spots = require("jump2d.spots")
local isSeen = ____spots.isSeen
____exports.mode = {
    scan = function(line)
        local at = line.first
        while at < line.last and not isSeen(line, at) do
            at = glyphEnd(line.text, at)
        end
        return {at}
    end,
    hooks = {after_jump = function()
        local ____opt_0 = unfinishedJump()
        if not (____opt_0 and ____opt_0.options.action) then
            vim.cmd("normal! ^")
        end
    end},
    defaults = CLASSIC
}
return ____exports
