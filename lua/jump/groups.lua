-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____groups = require("reflex.groups")
local provideGroups = ____groups.provideGroups
function ____exports.provideJumpGroups()
    provideGroups(
        "jump",
        function() return {MiniJump = {link = "SpellRare"}, JumpHintFirst = {link = "IncSearch"}, JumpHintSecond = {link = "Search"}, JumpHintLater = {link = "Underlined"}} end
    )
end
return ____exports
