-- Generated from src/jump2d/modes/treesitter.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local __TS__ObjectAssign = require("reflex.lualib").__TS__ObjectAssign
local ____exports = {}
local parserOf = require("reflex.core.compat").parserOf
local throwError = require("reflex.core.message.notify").throwError
local ____ask = require("jump2d.labels.ask")
local actAsUsual = ____ask.actAsUsual
local askForLabel = ____ask.askForLabel
local isOneOf = ____ask.isOneOf
local label = require("jump2d.labels.assign").label
local ____offer = require("jump2d.labels.offer")
local goesToNearest = ____offer.goesToNearest
local labelSafely = ____offer.labelSafely
local mayLandTwice = ____offer.mayLandTwice
local selectRange = require("jump2d.run.landing").selectRange
local visibleLines = require("jump2d.screen.viewport").visibleLines
local ____nodes = require("jump2d.spotters.nodes")
local NODE_LOOK = ____nodes.NODE_LOOK
local nodeFinder = ____nodes.nodeFinder
local nodeSpots = ____nodes.nodeSpots
local regionOf = ____nodes.regionOf
local function begin(jump)
    local select
    local ____vim_bo_0 = vim.bo
    local filetype = ____vim_bo_0.filetype
    local parser = parserOf(0) or throwError("jump2d", ("There is no tree-sitter parser for filetype \"" .. filetype) .. "\".")
    local line, col = unpack(
        vim.api.nvim_win_get_cursor(0),
        1,
        2
    )
    local nodes = nodeFinder(parser)(line, col + 1, col + 2)
    local ____jump_options_1 = jump.options
    local keys = ____jump_options_1.keys
    local ask
    --- With `isSelected`, the node at `index` is the real selection, and any other key acts on it.
    ask = function(index, isSelected)
        local lines = visibleLines(jump)
        local spots = nodeSpots(lines, nodes)
        if #spots == 0 then
            throwError("jump2d", "There is no syntax node at the cursor.")
        end
        (isSelected and labelSafely or label)(spots, jump)
        local at = math.max(
            math.min(index, #spots - 1),
            0
        )
        local current = spots[at + 1]
        local ____askForLabel_6 = askForLabel
        local ____jump_5 = jump
        local ____spots_3 = spots
        local ____current_4 = current
        local ____isSelected_2
        if isSelected then
            ____isSelected_2 = nil
        else
            ____isSelected_2 = regionOf(lines, current.target)
        end
        local question = ____askForLabel_6(
            ____jump_5,
            {
                spots = ____spots_3,
                current = ____current_4,
                region = ____isSelected_2,
                look = __TS__ObjectAssign({}, NODE_LOOK, {isAfterLanding = isSelected}),
                otherwise = isSelected and actAsUsual or nil,
                askAgain = function() return ask(at, isSelected) end
            }
        )
        local function answer(input)
            if isOneOf(input, keys.grow) or isOneOf(input, keys.next) then
                return select(at + 1)
            end
            local ____temp_7
            if isOneOf(input, keys.shrink) or isOneOf(input, keys.previous) then
                ____temp_7 = select(at - 1)
            else
                ____temp_7 = question.answer(input)
            end
            return ____temp_7
        end
        return __TS__ObjectAssign({}, question, {answer = answer})
    end
    select = function(index)
        local question = ask(index, false)
        return mayLandTwice(jump) and ({
            spot = question.current,
            followUp = function() return ask(index, true) end
        }) or question
    end
    local ____goesToNearest_result_8
    if goesToNearest({}, jump) then
        ____goesToNearest_result_8 = select(0)
    else
        ____goesToNearest_result_8 = ask(
            math.max(jump.count, 1) - 1,
            false
        )
    end
    return ____goesToNearest_result_8
end
____exports.mode = {begin = begin, land = selectRange, hasSolidLabels = true}
return ____exports
