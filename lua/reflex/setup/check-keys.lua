-- Generated from src/reflex/setup/check-keys.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local builtinOptions = require("jump2d.builtins").builtinOptions
local jumpSchema = require("jump2d.config").jumpSchema
local ____schema = require("reflex.core.config.schema")
local expectArgument = ____schema.expectArgument
local resolve = ____schema.resolve
local checkKeys = require("reflex.core.input.mappings").checkKeys
local throwError = require("reflex.core.message.notify").throwError
local ____keys = require("reflex.setup.keys")
local jumpsOf = ____keys.jumpsOf
local modesOf = ____keys.modesOf
local JUMPS = {"resume", "toggle_search_labels"}
for name in pairs(builtinOptions) do
    JUMPS[#JUMPS + 1] = name
end
table.sort(JUMPS)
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
--- Throws if an entry is wrong.
function ____exports.checkOwnKeys(own)
    for keys, entry in pairs(own) do
        expectArgument("reflex", "a key of config.keys", keys, {type = "string", check = checkKeys})
        if entry ~= false then
            checkEntry(keys, entry)
        end
    end
end
return ____exports
