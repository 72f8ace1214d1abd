-- Generated from src/jump2d/modes/prompted.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____query = require("jump2d.match.query")
local matcherFor = ____query.matcherFor
local ____mode = require("jump2d.mode")
local CLASSIC = ____mode.CLASSIC
local ____loop = require("jump2d.run.loop")
local currentJump = ____loop.currentJump
local stop = ____loop.stop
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
    local function scan(line)
        local positions = {}
        local covered = 0
        for ____, ____value in ipairs(matcher and matcher.find(line) or ({})) do
            local at = ____value[1]
            local after = ____value[2]
            do
                local __continue8
                repeat
                    if at < covered then
                        __continue8 = true
                        break
                    end
                    positions[#positions + 1] = at
                    covered = after
                    __continue8 = true
                until true
                if not __continue8 then
                    break
                end
            end
        end
        return positions
    end
    return {scan = scan, hooks = {before_start = before_start}, defaults = CLASSIC}
end
return ____exports
