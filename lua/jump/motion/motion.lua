-- Generated from src/jump/motion/motion.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local __TS__StringIncludes = require("reflex.lualib").__TS__StringIncludes
local ____exports = {}
function ____exports.isRepeat(key)
    return key == ";" or key == ","
end
function ____exports.directionOf(key)
    return {backward = key == "F" or key == "T", till = key == "t" or key == "T"}
end
function ____exports.keyOf(backward, till)
    if till then
        return backward and "T" or "t"
    end
    return backward and "F" or "f"
end
--- What the built-in `key` does with `search`.
function ____exports.motionOf(key, search, count, config)
    local movesOn = config.repeat_with == "same" or count == 1 and not __TS__StringIncludes(vim.o.cpoptions, ";")
    return {
        target = search.target,
        backward = search.backward ~= (key == ","),
        till = search.till,
        count = count,
        skipsAdjacent = ____exports.isRepeat(key) and movesOn,
        coversTab = key == "f" or key == "t" or key == ","
    }
end
--- A motion with no built-in counterpart, which always moves on.
function ____exports.onwardMotion(____bindingPattern0, count)
    local till
    local backward
    local target
    target = ____bindingPattern0.target
    backward = ____bindingPattern0.backward
    till = ____bindingPattern0.till
    return {
        target = target,
        backward = backward,
        till = till,
        count = count,
        skipsAdjacent = true,
        coversTab = not backward
    }
end
return ____exports
