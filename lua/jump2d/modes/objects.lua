-- Generated from src/jump2d/modes/objects.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local __TS__ObjectAssign = require("reflex.lualib").__TS__ObjectAssign
local ____exports = {}
local withCleanUp = require("reflex.core.errors").withCleanUp
local ____keys = require("reflex.core.keys")
local ESCAPE = ____keys.ESCAPE
local isSpecialKey = ____keys.isSpecialKey
local isVisual = require("reflex.core.mode").isVisual
local currentLayout = require("jump2d.labels.layouts").currentLayout
local ____offer = require("jump2d.labels.offer")
local askAmong = ____offer.askAmong
local autojump = ____offer.autojump
local miss = ____offer.miss
local runRemotely = require("jump2d.remote.command").runRemotely
local suspendSelection = require("jump2d.remote.round-trip").suspendSelection
local ____objects = require("jump2d.spotters.objects")
local objectFinder = ____objects.objectFinder
local objectSpots = ____objects.objectSpots
local beginSearch = require("jump2d.modes.search").beginSearch
--- Even a lone object waits for its label, so that the user sees what the operator will take.
local function askForObject(jump, finder)
    local function find()
        return withCleanUp(
            function() return objectSpots(jump, finder) end,
            suspendSelection()
        )
    end
    local spots = find()
    if #spots > 0 then
        return autojump(spots, jump) or askAmong(jump, find, spots)
    end
    miss(jump)
    return nil
end
function ____exports.objectMode(side)
    --- What is typed on arrival. A labelled object is Neovim's own, and any other may be a plugin's.
    local typed = {keys = "", input = ""}
    local function begin(jump)
        local ____jump_0 = jump
        local operator = ____jump_0.operator
        local editorMode = ____jump_0.editorMode
        local count = ____jump_0.count
        local selection = (isVisual(editorMode) and editorMode or "v") .. tostring(count > 0 and count or "")
        local command = operator and operator.keys .. operator.force or selection
        jump.count, jump.editorMode = 0, "n"
        local question
        question = {
            spots = {},
            reminder = "Type a textobject",
            answer = function(input)
                if input.kind ~= "key" then
                    return question
                end
                if isSpecialKey(input.key) then
                    return nil
                end
                local name = currentLayout().langmap(input.key)
                local finder = objectFinder(name)
                typed = finder and ({keys = (command .. side) .. name, input = ""}) or ({keys = command, input = side .. name})
                local ____finder_1
                if finder then
                    ____finder_1 = askForObject(jump, finder)
                else
                    ____finder_1 = beginSearch(jump)
                end
                return ____finder_1
            end
        }
        return question
    end
    local function land(____bindingPattern0, ____bindingPattern1)
        local column
        local line
        local win_id
        win_id = ____bindingPattern0.win_id
        line = ____bindingPattern0.line
        column = ____bindingPattern0.column
        local options
        options = ____bindingPattern1.options
        if isVisual() then
            vim.cmd("normal! " .. ESCAPE)
        end
        runRemotely(
            __TS__ObjectAssign({window = win_id, position = {line = line, col = column}}, typed),
            options
        )
    end
    return {begin = begin, land = land, dropsOperator = true, hasSolidLabels = true}
end
return ____exports
