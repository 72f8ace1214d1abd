-- Generated from src/jump2d/modes/prompted.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____offer = require("jump2d.labels.offer")
local offer = ____offer.offer
local offerScanned = ____offer.offerScanned
local ____query = require("jump2d.match.query")
local findMatches = ____query.findMatches
local matcherFor = ____query.matcherFor
local CLASSIC = require("jump2d.mode").CLASSIC
local ____loop = require("jump2d.run.loop")
local currentJump = ____loop.currentJump
local stop = ____loop.stop
local withBlanksAndFolds = require("jump2d.screen.spots").withBlanksAndFolds
function ____exports.promptedMode(ask, matchMode)
    local matcher
    local function before_start()
        local jump = currentJump()
        if not jump then
            return
        end
        if jump.query == nil then
            jump.query = ask(jump)
        end
        if jump.query == nil then
            stop()
        else
            matcher = matcherFor(jump, jump.query, matchMode)
        end
    end
    --- Matches do not overlap here, as in mini.jump2d.
    local function find(line)
        local covered = 0
        return __TS__ArrayFilter(
            matcher and matcher.find(line) or ({}),
            function(____, ____bindingPattern0)
                local after
                local at
                at = ____bindingPattern0[1]
                after = ____bindingPattern0[2]
                local ____temp_0 = at >= covered
                if ____temp_0 then
                    covered = after
                    ____temp_0 = covered > 0
                end
                return ____temp_0
            end
        )
    end
    local function scan(line)
        return __TS__ArrayMap(
            find(line),
            function(____, ____bindingPattern0)
                local at
                at = ____bindingPattern0[1]
                return at
            end
        )
    end
    local function begin(jump)
        local ____jump_options_3 = jump.options
        local land = ____jump_options_3.land
        local view = ____jump_options_3.view
        local needsEnds = land ~= "start" or view.label_position == "after"
        local ____needsEnds_4
        if needsEnds then
            ____needsEnds_4 = offer(
                jump,
                function() return findMatches(jump, find) end
            )
        else
            ____needsEnds_4 = offerScanned(
                jump,
                withBlanksAndFolds(jump, scan)
            )
        end
        return ____needsEnds_4
    end
    local function finder(jump)
        return matcherFor(jump, jump.query or "", matchMode).find
    end
    return {
        scan = scan,
        begin = begin,
        finder = finder,
        hooks = {before_start = before_start},
        defaults = CLASSIC
    }
end
return ____exports
