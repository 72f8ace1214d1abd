-- Generated from src/extra/schema.ts by `npm run build`. Do not edit.
local ____exports = {}
____exports.schema = {picker = {fields = {backend = {type = "string", default = "auto", values = {"auto", "builtin", "mini", "select"}, doc = "The UI that shows the pickers. See |extra-backends|."}}}, textobjects = {type = "table", default = {}, doc = "Textobjects to map without mini.ai, by the key typed after `a` or `i`. See |extra.gen_ai_spec|."}, highlighters = {type = "table", default = {}, doc = "Highlighters to run without mini.hipatterns, by name. See |extra.gen_highlighter|."}}
return ____exports
