-- Generated from src/reflex/health/init.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____schema = require("reflex.core.config.schema")
local findProblems = ____schema.findProblems
local warningsSeen = ____schema.warningsSeen
local ____settings = require("reflex.core.config.settings")
local refusedConfigs = ____settings.refusedConfigs
local schemaOf = ____settings.schemaOf
local conflictFindings = require("reflex.health.conflicts").conflictFindings
local neovimFindings = require("reflex.health.neovim").neovimFindings
local originalsFindings = require("reflex.health.originals").originalsFindings
local section = require("reflex.health.report").section
--- `config` can be changed after `setup`, and the buffer variables are only read when a key is pressed.
local function liveProblems(module)
    if module == "reflex" then
        return {}
    end
    local schema = schemaOf(module)
    local ____G_require_result_0 = _G.require(module)
    local config = ____G_require_result_0.config
    local problems = {findProblems(schema, config, "config")}
    if module ~= "jump" and module ~= "jump2d" then
        return problems
    end
    local variable = ("mini" .. module) .. "_config"
    for ____, buffer in ipairs(vim.api.nvim_list_bufs()) do
        local ____opt_1 = vim.b[buffer]
        local ____local = ____opt_1 and ____opt_1[variable]
        problems[#problems + 1] = findProblems(
            schema,
            ____local,
            (("vim.b[" .. tostring(buffer)) .. "].") .. variable
        )
    end
    return problems
end
local function configFindings(module)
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
--- A module that is not in use is left unloaded: requiring `reactive` would start it.
local function moduleSection(module, own)
    if _G.package.loaded[module] == nil then
        section(module, {{level = "info", text = "not loaded"}})
    else
        local ____section_7 = section
        local ____module_6 = module
        local ____array_5 = __TS__SparseArrayNew(unpack(configFindings(module)))
        __TS__SparseArrayPush(
            ____array_5,
            unpack(conflictFindings(module))
        )
        __TS__SparseArrayPush(
            ____array_5,
            unpack(own and own() or ({}))
        )
        ____section_7(
            ____module_6,
            {__TS__SparseArraySpread(____array_5)}
        )
    end
end
function ____exports.check()
    section(
        "Neovim",
        neovimFindings()
    )
    section(
        "The plugins that reflex.nvim replaces",
        originalsFindings()
    )
    if _G.package.loaded.reflex ~= nil then
        moduleSection("reflex")
    end
    moduleSection(
        "reactive",
        function() return require("reflex.health.reactive").findings() end
    )
    moduleSection("jump2d")
    moduleSection("jump")
    moduleSection(
        "extra",
        function() return require("reflex.health.extra").findings() end
    )
end
return ____exports
