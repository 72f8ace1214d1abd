-- Generated from src/extra/config.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____case = require("reflex.core.config.case")
local caseOption = ____case.caseOption
local caseRules = ____case.caseRules
local defaults = require("reflex.core.config.schema").defaults
____exports.schema = {
    picker = {fields = {
        backend = {type = "string", default = "auto", values = {"auto", "builtin", "mini", "select"}, doc = "The UI that shows the pickers. See |extra-backends|."},
        case = caseOption("smart", "in each word of a query of the built-in picker, and in grep"),
        side_preview = {type = "boolean", default = true, doc = "Whether the built-in picker opens with the preview beside the list, where there is room."}
    }},
    textobjects = {type = "table", default = {}, doc = "Textobjects to map without mini.ai, by the key typed after `a` or `i`. See |extra.gen_ai_spec|."},
    highlighters = {type = "table", default = {}, doc = "Highlighters to run without mini.hipatterns, by name. See |extra.gen_highlighter|."}
}
____exports.settings = {config = defaults(____exports.schema)}
function ____exports.pickerCaseRules()
    return caseRules(____exports.settings.config.picker.case)
end
return ____exports
