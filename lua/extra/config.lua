-- Generated from src/extra/config.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____matching = require("reflex.core.config.matching")
local caseOption = ____matching.caseOption
local caseRules = ____matching.caseRules
local settingsOf = require("reflex.core.config.settings").settingsOf
local function areKeys(given)
    if type(given) ~= "table" then
        return type(given) == "string"
    end
    for index, key in pairs(given) do
        if type(index) ~= "number" or type(key) ~= "string" then
            return false
        end
    end
    return true
end
____exports.mappingsOption = {
    type = "table",
    check = function(mappings)
        for name, given in pairs(mappings) do
            local ____temp_0 = type(given) == "table" and given or ({})
            local char = ____temp_0.char
            local func = ____temp_0.func
            if not areKeys(given) and (not areKeys(char) or not vim.is_callable(func)) then
                return ("should give `" .. tostring(name)) .. "` a key, a list of keys, or a table with `char` and `func`"
            end
        end
        return nil
    end
}
____exports.windowFields = {config = {type = {"table", "function"}}, prompt_prefix = {type = "string"}, prompt_caret = {type = "string"}}
____exports.schema = {
    picker = {fields = {
        backend = {type = "string", default = "auto", values = {"auto", "builtin", "mini", "select"}, doc = "The UI that shows the pickers. See |extra-backends|."},
        case = caseOption("smart", "in each word of a query of the built-in picker, and in grep"),
        side_preview = {type = "boolean", default = true, doc = "Whether the built-in picker opens with the preview beside the list, where there is room."},
        mappings = {type = "table", check = ____exports.mappingsOption.check, default = {}, doc = "The keys of the built-in picker, as `mappings` in |extra-opts|, which comes on top for one call."},
        window = {type = "table", shape = ____exports.windowFields, default = {}, doc = "The window of the built-in picker, as `window` in |extra-opts|, which comes on top for one call."}
    }},
    textobjects = {type = "table", default = {}, doc = "Textobjects to map without mini.ai, by the key typed after `a` or `i`. See |extra.gen_ai_spec|."},
    highlighters = {type = "table", default = {}, doc = "Highlighters to run without mini.hipatterns, by name. See |extra.gen_highlighter|."}
}
____exports.settings = settingsOf("extra")
function ____exports.pickerCaseRules()
    return caseRules(____exports.settings.config.picker.case)
end
return ____exports
