-- Generated from src/reflex/health/extra.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local backendInUse = require("extra.backends.open").backendInUse
local settings = require("extra.config").settings
local programOf = require("extra.search.tools").programOf
local highlighters = require("extra.words.highlighter").highlighters
local function backend()
    local setting = settings.config.picker.backend
    local ____backendInUse_result_0 = backendInUse(setting)
    local name = ____backendInUse_result_0.name
    local problem = ____backendInUse_result_0.problem
    if problem ~= nil then
        return {level = "error", text = problem, advice = "Set `picker.backend` to 'auto'."}
    end
    return {level = "ok", text = "picker backend in use: " .. name}
end
local function git()
    if vim.fn.executable("git") == 1 then
        return {
            level = "ok",
            text = vim.trim(vim.fn.system({"git", "--version"}))
        }
    end
    return {level = "warn", text = "git is not installed", advice = "The four git pickers need it."}
end
local function searchTools()
    local rg, fd = programOf("rg"), programOf("fd")
    if rg ~= nil then
        return {level = "ok", text = "`files` and `grep` use ripgrep"}
    end
    local text = ("ripgrep is not installed: `files` uses " .. (fd or "git or its own search")) .. ", and `grep` git or its own search"
    return {level = "info", text = text}
end
function ____exports.findings()
    local found = {
        backend(),
        git(),
        searchTools()
    }
    for ____, ____value in ipairs(highlighters.active) do
        local name = ____value.name
        local hasFailed = ____value.hasFailed
        if hasFailed then
            found[#found + 1] = {level = "error", text = ("the highlighter \"" .. name) .. "\" failed", advice = "See :messages"}
        end
    end
    return found
end
return ____exports
