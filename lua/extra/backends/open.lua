-- Generated from src/extra/backends/open.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____schema = require("reflex.config.schema")
local expectArgument = ____schema.expectArgument
local findProblems = ____schema.findProblems
local ____notify = require("reflex.notify")
local throwError = ____notify.throwError
local ____paths = require("reflex.text.paths")
local fullPath = ____paths.fullPath
local ____attempt = require("extra.attempt")
local attempt = ____attempt.attempt
local ____choice = require("extra.backends.choice")
local backendInUse = ____choice.backendInUse
local function checkMappings(mappings)
    for name, given in pairs(mappings) do
        local ____temp_0 = type(given) == "table" and given or ({})
        local char = ____temp_0.char
        local func = ____temp_0.func
        if type(given) ~= "string" and (type(char) ~= "string" or not vim.is_callable(func)) then
            return ("should give `" .. name) .. "` a key, or a table with `char` and `func`"
        end
    end
    return nil
end
--- What every backend reads. Other keys are for mini.pick to judge.
local startOptions = {
    source = {fields = {
        name = {type = "string"},
        cwd = {
            type = "string",
            check = function(path)
                local ____temp_1
                if vim.fn.isdirectory(fullPath(path)) == 1 then
                    ____temp_1 = nil
                else
                    ____temp_1 = "is not a directory"
                end
                return ____temp_1
            end
        },
        items = {type = {"table", "function"}},
        preview = {type = "function"},
        choose = {type = "function"},
        choose_marked = {type = "function"}
    }},
    mappings = {type = "table", check = checkMappings},
    window = {fields = {config = {type = {"table", "function"}}, prompt_prefix = {type = "string"}, prompt_caret = {type = "string"}}}
}
local function isItem(item)
    return type(type(item) == "table" and item.text or item) == "string"
end
local ITEMS = {
    type = "table",
    check = function(items)
        local ____items_every_result_2
        if __TS__ArrayEvery(
            items,
            function(____, item) return isItem(item) end
        ) then
            ____items_every_result_2 = nil
        else
            ____items_every_result_2 = "should hold strings, or tables with a `text`"
        end
        return ____items_every_result_2
    end
}
local function override(source, ____bindingPattern0)
    local preview
    local items
    local cwd
    local name
    name = ____bindingPattern0.name
    cwd = ____bindingPattern0.cwd
    items = ____bindingPattern0.items
    preview = ____bindingPattern0.preview
    local changed = __TS__ObjectAssign({}, source, {name = name or source.name, preview = preview or source.preview})
    if cwd ~= nil then
        changed.cwd = fullPath(cwd)
    end
    if items == nil then
        return changed
    end
    local given = type(items) == "function" and items() or items
    expectArgument("extra", "opts.source.items", given, ITEMS)
    return __TS__ObjectAssign({}, changed, {items = given, start = source.items and source.start, search = nil})
end
function ____exports.loadSource(name)
    return require("extra.sources." .. name)
end
function ____exports.openPicker(name, localOptions, given, setting)
    local wrong = unpack(
        findProblems(startOptions, given, "opts").errors,
        1,
        1
    )
    if wrong ~= nil then
        throwError("extra", wrong)
    end
    local ____given_3 = given
    if ____given_3 == nil then
        ____given_3 = {}
    end
    local options = ____given_3
    local backend = backendInUse(setting)
    if backend.problem ~= nil then
        throwError("extra", backend.problem)
    end
    local source = ____exports.loadSource(name).source(localOptions)
    if not source then
        return nil
    end
    local ____require_result_4 = require("extra.backends." .. backend.name)
    local pick = ____require_result_4.pick
    return attempt(function() return pick(
        override(source, options.source or ({})),
        options
    ) end)
end
return ____exports
