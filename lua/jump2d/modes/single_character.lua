-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____input = require("reflex.input")
local isSpecialKey = ____input.isSpecialKey
local readCharacter = ____input.readCharacter
local ____prompted = require("jump2d.prompted")
local promptedMode = ____prompted.promptedMode
local ____session = require("jump2d.session")
local awaitInput = ____session.awaitInput
local function ask()
    local character = awaitInput("Type a character to look for", readCharacter)
    local ____temp_0
    if character == nil or isSpecialKey(character) then
        ____temp_0 = nil
    else
        ____temp_0 = character
    end
    return ____temp_0
end
____exports.mode = promptedMode(ask, "literal")
return ____exports
