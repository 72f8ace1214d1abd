-- Generated from src/reflex/setup/keys.ts by `npm run build`. Do not edit.
local __TS__ObjectAssign = require("reflex.lualib").__TS__ObjectAssign
local ____exports = {}
local builtinOptions = require("jump2d.builtins").builtinOptions
local jumpSchema = require("jump2d.config").jumpSchema
local ____schema = require("reflex.core.config.schema")
local expectArgument = ____schema.expectArgument
local resolve = ____schema.resolve
local checkKeys = require("reflex.core.input.mappings").checkKeys
local keycodes = require("reflex.core.keys").keycodes
local JUMPS = {"resume", "toggle_search_labels"}
for name in pairs(builtinOptions) do
    JUMPS[#JUMPS + 1] = name
end
table.sort(JUMPS)
local function modesOf(mode)
    if mode == nil then
        mode = {"n", "x", "o"}
    end
    return type(mode) == "string" and ({mode}) or mode
end
local function checkModes(modes)
    for ____, mode in pairs(modesOf(modes)) do
        if (string.match(
            tostring(mode),
            "^[nxoict]$"
        )) == nil then
            return "should be one or a list of n, x, o, i, c, t"
        end
    end
    return nil
end
local keySchema = {jump = {type = "string", values = JUMPS}, mode = {type = {"string", "table"}, check = checkModes}, options = {type = "table", shape = jumpSchema}}
local function binding(keys, mode, ____bindingPattern0)
    local options
    local jump
    jump = ____bindingPattern0.jump
    options = ____bindingPattern0.options
    local common = {keys = keys, modes = {mode}, desc = "Jump: " .. (string.gsub(jump, "_", " "))}
    if jump == "toggle_search_labels" then
        return __TS__ObjectAssign(
            {},
            common,
            {action = function() return require("jump2d.run.setup").toggleSearchLabels() end}
        )
    end
    if mode == "o" then
        return __TS__ObjectAssign(
            {},
            common,
            {
                expr = true,
                action = function() return require("reflex.core.input.motion").motionKeys(require("jump2d.run.mappings").motionFor(jump, options)) end
            }
        )
    end
    return __TS__ObjectAssign(
        {},
        common,
        {action = function() return require("reflex.core.input.motion").runMotion(require("jump2d.run.mappings").motionFor(jump, options)) end}
    )
end
--- The user's keys, and those of the profile that they leave. A wrong entry throws.
function ____exports.bindingsFor(own, ofProfile)
    local bindings = {}
    local named = {}
    local function add(keys, key)
        for ____, mode in ipairs(modesOf(key.mode)) do
            bindings[#bindings + 1] = binding(keys, mode, key)
        end
    end
    for keys, key in pairs(own) do
        do
            local __continue17
            repeat
                expectArgument("reflex", "a key of config.keys", keys, {type = "string", check = checkKeys})
                named[keycodes(keys)] = true
                if key == false then
                    __continue17 = true
                    break
                end
                local checked = resolve("reflex", keySchema, key, "config.keys." .. keys)
                expectArgument("reflex", ("config.keys." .. keys) .. ".jump", checked.jump, {type = "string"})
                add(keys, checked)
                __continue17 = true
            until true
            if not __continue17 then
                break
            end
        end
    end
    for keys, key in pairs(ofProfile) do
        if key ~= false and not (named[keycodes(keys)] ~= nil) then
            add(keys, key)
        end
    end
    return bindings
end
return ____exports
