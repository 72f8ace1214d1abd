-- Generated from src/reactive/config.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local function builtin(doc)
    return {type = {"boolean", "table"}, doc = doc}
end
local function checkConfigs(configs)
    for name, value in pairs(configs) do
        if type(name) ~= "string" then
            return "should have the names of presets as its keys"
        end
        if type(value) ~= "boolean" and type(value) ~= "table" then
            return (("should hold a boolean or table for \"" .. name) .. "\", not ") .. type(value)
        end
    end
    return nil
end
local function checkNames(names)
    if type(names) == "string" then
        return nil
    end
    for index, name in pairs(names) do
        if type(index) ~= "number" or type(name) ~= "string" then
            return "should be a name or a list of names"
        end
    end
    return nil
end
____exports.schema = {
    builtin = {fields = {
        adaptive = builtin("Tints taken from the colour scheme. A table holds overrides and |reactive-adaptive| options."),
        cursorline = builtin("Fixed colours for the cursor line and the selection. A table holds overrides."),
        cursor = builtin("Fixed colours for the cursor. A table holds overrides."),
        dim = builtin("Fades the text of inactive windows. A table holds overrides and |reactive-dim| options."),
        glow = builtin("Shows what an operation touched. A table holds overrides and |reactive-glow| options."),
        modemsg = builtin("Fixed colours for the message of 'showmode'. A table holds overrides.")
    }},
    configs = {type = "table", check = checkConfigs, doc = "By preset name: `true` enables, `false` disables, and a table is merged over the preset. " .. "The preset may be added before or after."},
    load = {type = {"string", "table"}, check = checkNames, doc = "One or more names to pass to |reactive.load_preset()|."}
}
return ____exports
