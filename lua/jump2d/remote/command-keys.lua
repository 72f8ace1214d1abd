-- Generated from src/jump2d/remote/command-keys.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local __TS__StringIncludes = require("reflex.lualib").__TS__StringIncludes
local ____exports = {}
local isSpecialKey = require("reflex.input.keycodes").isSpecialKey
--- These take one more key: a second letter, a character, a mark or a register.
local TAKE_A_KEY = "gzZ[]fFtTrm'`@q"
--- These only type another command.
local STAND_FOR_OTHERS = "xXDCsSY&."
--- The kind of command that the keys spell; nil while more are to come. A script may run any number of others.
function ____exports.commandOf(keys)
    local function isIn(set, key)
        return #key == 1 and __TS__StringIncludes(set, key)
    end
    local index, hasCount = 0, false
    do
        while index < #keys do
            local key = keys[index + 1]
            hasCount = isIn(hasCount and "0123456789" or "123456789", key)
            if key == "\"" then
                index = index + 1
            elseif not hasCount and not isIn(STAND_FOR_OTHERS, key) then
                break
            end
            index = index + 1
        end
    end
    local name, second = keys[index + 1], keys[index + 1 + 1]
    if name == nil then
        return nil
    end
    local length = not isIn(TAKE_A_KEY, name) and 1 or (name == "g" and isIn("r'`", second or "") and 3 or 2)
    if #keys < index + length then
        return nil
    end
    return (name == ":" or name == "@" or isSpecialKey(name)) and "script" or "builtin"
end
return ____exports
