-- Generated from src/extra/textobjects/mappings.ts by `npm run build`. Do not edit.
local ____exports = {}
local describeValue = require("reflex.core.config.readers").describeValue
local expectArgument = require("reflex.core.config.schema").expectArgument
local setMappings = require("reflex.core.input.mappings").setMappings
local throwError = require("reflex.core.message.notify").throwError
--- The specs of the latest `setup`, by key. `.` may ask for one after a later `setup`.
local mapped = {specs = {}}
local function isCharacter(key)
    return type(key) == "string" and key ~= "" and vim.fn.nr2char(vim.fn.char2nr(key)) == key
end
local function binding(kind, key)
    return {
        modes = {"o", "x"},
        keys = kind .. (key == " " and "<Space>" or key),
        action = function() return require("extra.textobjects.motion").keysFor(
            kind,
            key,
            function() return mapped.specs[key] end
        ) end,
        expr = true,
        desc = ((kind == "a" and "Around" or "Inside") .. " textobject ") .. key
    }
end
--- Maps `a` and `i` with each key, in place of an earlier call's. A wrong entry throws, and changes nothing.
function ____exports.mapTextobjects(specs)
    local checked = {}
    local bindings = {}
    for key, spec in pairs(specs) do
        do
            local __continue7
            repeat
                if not isCharacter(key) then
                    throwError(
                        "extra",
                        "a key of `config.textobjects` should be one character, not " .. describeValue(key)
                    )
                end
                if spec == false then
                    __continue7 = true
                    break
                end
                expectArgument("extra", "config.textobjects." .. key, spec, {type = "function"})
                checked[key] = spec
                bindings[#bindings + 1] = binding("a", key)
                bindings[#bindings + 1] = binding("i", key)
                __continue7 = true
            until true
            if not __continue7 then
                break
            end
        end
    end
    mapped.specs = checked
    setMappings("extra", bindings)
end
return ____exports
