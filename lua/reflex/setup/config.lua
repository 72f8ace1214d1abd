-- Generated from src/reflex/setup/config.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local function moduleConfig(name)
    return {type = {"table", "boolean"}, doc = ((("The config of |" .. name) .. "|; see |") .. name) .. "-options|. `false` leaves it off."}
end
local FOR_REACTIVE = "As in |reactive-options|. Given here, it leaves off every other module that you don't name."
____exports.schema = {
    profile = {type = "string", values = {"flash", "leap"}, doc = "That plugin's keys and habits; see |reflex-profiles|."},
    keys = {type = "table", doc = "Keys that start a jump; see |reflex-keys|."},
    reactive = moduleConfig("reactive"),
    jump2d = moduleConfig("jump2d"),
    jump = moduleConfig("jump"),
    extra = moduleConfig("extra"),
    builtin = {type = "table", doc = FOR_REACTIVE},
    configs = {type = "table", doc = FOR_REACTIVE},
    load = {type = {"string", "table"}, doc = FOR_REACTIVE}
}
return ____exports
