-- Generated from src/reflex/health/config.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____schema = require("reflex.config.schema")
local findProblems = ____schema.findProblems
local refusedConfigs = ____schema.refusedConfigs
local warningsSeen = ____schema.warningsSeen
--- `config` can be changed after `setup`, and the buffer variables are only read when a key is pressed.
local function liveProblems(module)
    if module == "reflex" then
        return {}
    end
    local ____require_result_0 = require(module .. ".schema")
    local schema = ____require_result_0.schema
    local ____G_require_result_1 = _G.require(module)
    local config = ____G_require_result_1.config
    local problems = {findProblems(schema, config, "config")}
    if module ~= "jump" and module ~= "jump2d" then
        return problems
    end
    local variable = ("mini" .. module) .. "_config"
    for ____, buffer in ipairs(vim.api.nvim_list_bufs()) do
        local ____opt_2 = vim.b[buffer]
        local ____local = ____opt_2 and ____opt_2[variable]
        problems[#problems + 1] = findProblems(
            schema,
            ____local,
            (("vim.b[" .. tostring(buffer)) .. "].") .. variable
        )
    end
    return problems
end
function ____exports.configFindings(module)
    local levels = {}
    for ____, text in ipairs(refusedConfigs[module] or ({})) do
        levels[text] = "error"
    end
    for text, owner in pairs(warningsSeen) do
        if owner == module then
            levels[text] = "warn"
        end
    end
    for ____, ____value in ipairs(liveProblems(module)) do
        local errors = ____value.errors
        local warnings = ____value.warnings
        for ____, text in ipairs(errors) do
            levels[text] = "error"
        end
        for ____, text in ipairs(warnings) do
            levels[text] = "warn"
        end
    end
    local found = {}
    for text, level in pairs(levels) do
        found[#found + 1] = {level = level, text = text, advice = ("See :help " .. module) .. "-options"}
    end
    table.sort(
        found,
        function(a, b) return a.text < b.text end
    )
    return #found > 0 and found or ({{level = "ok", text = "the config is valid"}})
end
return ____exports
