-- Generated from src/jump2d/modes/treesitter_search.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local parserOf = require("reflex.core.compat").parserOf
local throwError = require("reflex.core.message.notify").throwError
local byDistance = require("jump2d.labels.assign").byDistance
local selectRange = require("jump2d.run.landing").selectRange
local visibleLines = require("jump2d.screen.viewport").visibleLines
local ____windows = require("jump2d.screen.windows")
local inWindow = ____windows.inWindow
local offeredWindows = ____windows.offeredWindows
local ____nodes = require("jump2d.spotters.nodes")
local NODE_LOOK = ____nodes.NODE_LOOK
local nodeFinder = ____nodes.nodeFinder
local nodeSpots = ____nodes.nodeSpots
local beginSearch = require("jump2d.modes.search").beginSearch
--- The nodes of the nearest match come first, from the innermost out.
local function offerNodes(matches, jump)
    local nearestFirst = byDistance(matches, jump)
    local choices = {}
    local done = {}
    for ____, ____value in ipairs(nearestFirst) do
        local window = ____value.line.window
        local buffer = ____value.line.buffer
        do
            local __continue3
            repeat
                local ____done_has_result_0
                if done[window] ~= nil then
                    ____done_has_result_0 = nil
                else
                    ____done_has_result_0 = parserOf(buffer)
                end
                local parser = ____done_has_result_0
                done[window] = true
                if not parser then
                    __continue3 = true
                    break
                end
                inWindow(
                    window,
                    function()
                        local nodesAround = nodeFinder(parser)
                        local nodes = __TS__ArrayFlatMap(
                            __TS__ArrayFilter(
                                nearestFirst,
                                function(____, ____bindingPattern0)
                                    local line
                                    line = ____bindingPattern0.line
                                    return line.window == window
                                end
                            ),
                            function(____, ____bindingPattern0)
                                local after
                                local at
                                local line
                                line = ____bindingPattern0.line
                                at = ____bindingPattern0.at
                                after = ____bindingPattern0.after
                                if after == nil then
                                    after = at
                                end
                                return nodesAround(line.number, line.offset + at, line.offset + after)
                            end
                        )
                        for ____, spot in ipairs(nodeSpots(
                            visibleLines(jump),
                            nodes
                        )) do
                            choices[#choices + 1] = spot
                        end
                    end
                )
                __continue3 = true
            until true
            if not __continue3 then
                break
            end
        end
    end
    local current = choices[math.max(jump.count, 1)]
    local ____choices_2 = choices
    local ____current_3 = current
    local ____array_1 = __TS__SparseArrayNew(unpack(matches))
    __TS__SparseArrayPush(
        ____array_1,
        unpack(choices)
    )
    return {
        choices = ____choices_2,
        byLabel = choices,
        current = ____current_3,
        spots = {__TS__SparseArraySpread(____array_1)},
        look = NODE_LOOK
    }
end
local function begin(jump)
    if not __TS__ArraySome(
        offeredWindows(jump),
        function(____, window) return parserOf(vim.api.nvim_win_get_buf(window)) ~= nil end
    ) then
        throwError("jump2d", ("There is no tree-sitter parser for filetype \"" .. vim.bo.filetype) .. "\".")
    end
    return beginSearch(jump, offerNodes)
end
____exports.mode = {begin = begin, land = selectRange, operatesElsewhere = true, hasSolidLabels = true}
return ____exports
