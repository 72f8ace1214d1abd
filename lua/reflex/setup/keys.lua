-- Generated from src/reflex/setup/keys.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local MODES = {
    "n",
    "x",
    "o",
    "i",
    "c",
    "t"
}
function ____exports.modesOf(mode)
    if mode == nil then
        mode = {"n", "x", "o"}
    end
    return type(mode) == "string" and ({mode}) or mode
end
local function binding(keys, mode, ____bindingPattern0)
    local options
    local jump
    jump = ____bindingPattern0.jump
    options = ____bindingPattern0.options
    local modes, desc = {mode}, "Jump: " .. (string.gsub(jump, "_", " "))
    if jump == "toggle_search_labels" then
        return {
            keys = keys,
            modes = modes,
            desc = desc,
            action = function() return require("jump2d.run.search-hook").toggleSearchLabels() end
        }
    end
    if mode == "o" then
        return {
            keys = keys,
            modes = modes,
            desc = desc,
            expr = true,
            action = function() return require("reflex.core.input.motion").motionKeys(require("jump2d.run.mappings").motionFor(jump, options)) end
        }
    end
    return {
        keys = keys,
        modes = modes,
        desc = desc,
        action = function() return require("reflex.core.input.motion").runMotion(require("jump2d.run.mappings").motionFor(jump, options)) end
    }
end
function ____exports.jumpsOf(entry)
    return type(entry) == "table" and entry[1] ~= nil and entry or ({entry})
end
--- In a list, a jump with no `mode` gets the usual ones that the others leave.
local function addBindings(bindings, keys, entry)
    local byMode = {}
    for ____, key in ipairs(____exports.jumpsOf(entry)) do
        for ____, mode in ipairs(____exports.modesOf(key.mode)) do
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
--- The user's keys, and those of the profile that they leave.
function ____exports.bindingsFor(own, ofProfile)
    local bindings = {}
    local named = {}
    for keys, entry in pairs(own) do
        named[require("reflex.core.keys").keycodes(keys)] = true
        if entry ~= false then
            addBindings(bindings, keys, entry)
        end
    end
    for keys, entry in pairs(ofProfile) do
        if entry ~= false and (next(named) == nil or not (named[require("reflex.core.keys").keycodes(keys)] ~= nil)) then
            addBindings(bindings, keys, entry)
        end
    end
    return bindings
end
return ____exports
