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
local throwError = require("reflex.core.message.notify").throwError
local JUMPS = {"resume", "toggle_search_labels"}
for name in pairs(builtinOptions) do
    JUMPS[#JUMPS + 1] = name
end
table.sort(JUMPS)
local MODES = {
    "n",
    "x",
    "o",
    "i",
    "c",
    "t"
}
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
local function jumpsOf(entry)
    return type(entry) == "table" and entry[1] ~= nil and entry or ({entry})
end
--- Throws if the entry is wrong.
local function checkEntry(keys, entry)
    local jumps = jumpsOf(entry)
    local modes = {}
    for index, key in pairs(jumps) do
        local path = ("config.keys." .. keys) .. (jumps == entry and ("[" .. tostring(index)) .. "]" or "")
        local ____resolve_result_0 = resolve("reflex", keySchema, key, path)
        local jump = ____resolve_result_0.jump
        local mode = ____resolve_result_0.mode
        expectArgument("reflex", path .. ".jump", jump, {type = "string"})
        for ____, each in ipairs(modesOf(mode or "the usual modes")) do
            if modes[each] ~= nil and jumps == entry then
                throwError("reflex", (("`config.keys." .. keys) .. "` has two jumps for ") .. each)
            end
            modes[each] = true
        end
    end
end
--- In a list, a jump with no `mode` gets the usual ones that the others leave.
local function addBindings(bindings, keys, entry)
    local byMode = {}
    for ____, key in ipairs(jumpsOf(entry)) do
        for ____, mode in ipairs(modesOf(key.mode)) do
            if key.mode ~= nil or not (byMode[mode] ~= nil) then
                byMode[mode] = key
            end
        end
    end
    for ____, mode in ipairs(MODES) do
        if byMode[mode] ~= nil then
            bindings[#bindings + 1] = binding(keys, mode, byMode[mode])
        end
    end
end
--- The user's keys, and those of the profile that they leave. A wrong entry throws.
function ____exports.bindingsFor(own, ofProfile)
    local bindings = {}
    local named = {}
    for keys, entry in pairs(own) do
        do
            local __continue29
            repeat
                expectArgument("reflex", "a key of config.keys", keys, {type = "string", check = checkKeys})
                named[keycodes(keys)] = true
                if entry == false then
                    __continue29 = true
                    break
                end
                checkEntry(keys, entry)
                addBindings(bindings, keys, entry)
                __continue29 = true
            until true
            if not __continue29 then
                break
            end
        end
    end
    for keys, entry in pairs(ofProfile) do
        if entry ~= false and not (named[keycodes(keys)] ~= nil) then
            addBindings(bindings, keys, entry)
        end
    end
    return bindings
end
return ____exports
