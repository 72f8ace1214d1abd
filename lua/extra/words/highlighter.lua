-- Generated from src/extra/words/highlighter.ts by `npm run build`. Do not edit.
local ____exports = {}
local describeValue = require("reflex.core.config.readers").describeValue
local resolve = require("reflex.core.config.schema").resolve
local ____errors = require("reflex.core.errors")
local isInterrupt = ____errors.isInterrupt
local tryCall = ____errors.tryCall
local ____notify = require("reflex.core.message.notify")
local showError = ____notify.showError
local throwError = ____notify.throwError
____exports.namespace = vim.api.nvim_create_namespace("reflex.extra.words")
--- Those of the latest `setup`, by name.
____exports.highlighters = {active = {}}
local function checkPatterns(pattern)
    if type(pattern) ~= "table" or vim.is_callable(pattern) then
        return nil
    end
    for ____, entry in ipairs(pattern) do
        if type(entry) ~= "string" and not vim.is_callable(entry) then
            return "should list strings or functions, not " .. describeValue(entry)
        end
    end
    return nil
end
local schema = {pattern = {type = {"string", "function", "table"}, check = checkPatterns}, group = {type = {"string", "function"}}, extmark_opts = {type = {"table", "function"}}}
local function checked(name, given)
    local path = "config.highlighters." .. tostring(name)
    local highlighter = resolve("extra", schema, given, path)
    local ____highlighter_0 = highlighter
    local pattern = ____highlighter_0.pattern
    local group = ____highlighter_0.group
    if pattern == nil or group == nil then
        throwError("extra", ("`" .. path) .. "` needs a `pattern` and a `group`")
    end
    return highlighter
end
--- Throws at a wrong entry.
function ____exports.readHighlighters(config)
    local wanted = {}
    for name, given in pairs(config) do
        if given ~= false then
            wanted[#wanted + 1] = {
                name = name,
                highlighter = checked(name, given)
            }
        end
    end
    table.sort(
        wanted,
        function(a, b) return tostring(a.name) < tostring(b.name) end
    )
    return wanted
end
--- Only ordinary buffers are highlighted, and the variables that turn off mini.hipatterns count here too.
function ____exports.highlightersOf(buffer)
    local ____temp_3 = vim.g.minihipatterns_disable == true
    if not ____temp_3 then
        local ____opt_1 = vim.b[buffer]
        ____temp_3 = (____opt_1 and ____opt_1.minihipatterns_disable) == true
    end
    if ____temp_3 then
        return {}
    end
    local ____opt_4 = vim.bo[buffer]
    return (____opt_4 and ____opt_4.buftype) == "" and ____exports.highlighters.active or ({})
end
--- Runs work that calls the user's patterns and functions. A highlighter that throws is reported once, and dropped.
function ____exports.runGuarded(entry, work)
    if entry.hasFailed then
        return
    end
    local ok, problem = tryCall(work)
    if ok or isInterrupt(problem) then
        return
    end
    entry.hasFailed = true
    showError(
        "extra",
        (("highlighter `" .. tostring(entry.name)) .. "` failed and was turned off: ") .. tostring(problem)
    )
end
return ____exports
