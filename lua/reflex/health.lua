-- Generated from src/reflex/health.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local configFindings = require("reflex.health.config").configFindings
local conflictFindings = require("reflex.health.conflicts").conflictFindings
local neovimFindings = require("reflex.health.neovim").neovimFindings
local originalsFindings = require("reflex.health.originals").originalsFindings
--- 0.7 keeps these in a module of their own, and until 0.10 their names began with `report_`.
local function healthReporter(kind)
    local health = vim.health or _G.require("health")
    return health[kind] or health["report_" .. kind]
end
local function section(title, findings)
    healthReporter("start")(title)
    for ____, ____value in ipairs(findings) do
        local level = ____value.level
        local text = ____value.text
        local advice = ____value.advice
        if advice == nil then
            healthReporter(level)(text)
        else
            healthReporter(level)(text, advice)
        end
    end
end
--- A module that is not in use is left unloaded: requiring `reactive` would start it.
local function moduleSection(module, own)
    if _G.package.loaded[module] == nil then
        section(module, {{level = "info", text = "not loaded"}})
    else
        local ____section_4 = section
        local ____module_3 = module
        local ____array_2 = __TS__SparseArrayNew(unpack(configFindings(module)))
        __TS__SparseArrayPush(
            ____array_2,
            unpack(conflictFindings(module))
        )
        __TS__SparseArrayPush(
            ____array_2,
            unpack(own and own() or ({}))
        )
        ____section_4(
            ____module_3,
            {__TS__SparseArraySpread(____array_2)}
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
        function() return require("reactive.health").findings() end
    )
    moduleSection("jump2d")
    moduleSection("jump")
    moduleSection(
        "extra",
        function() return require("extra.health").findings() end
    )
end
return ____exports
