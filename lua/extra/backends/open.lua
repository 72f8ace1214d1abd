-- Generated from src/extra/backends/open.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____schema = require("reflex.core.config.schema")
local expectArgument = ____schema.expectArgument
local findProblems = ____schema.findProblems
local withCleanUp = require("reflex.core.errors").withCleanUp
local throwError = require("reflex.core.message.notify").throwError
local fullPath = require("reflex.core.text.paths").fullPath
local attempt = require("extra.attempt").attempt
local canRunMiniPick = require("extra.compat").canRunMiniPick
local ____config = require("extra.config")
local mappingsOption = ____config.mappingsOption
local settings = ____config.settings
local windowFields = ____config.windowFields
local ____options = require("extra.options")
local checkDirectory = ____options.checkDirectory
local readOptions = ____options.readOptions
local isCustom = require("extra.picker.ui.keys").isCustom
local miniPick = require("extra.backends.mini-pick").miniPick
local function miniPickProblem()
    local host = miniPick()
    if not host then
        return "the backend 'mini' needs mini.pick to be set up"
    end
    local ____canRunMiniPick_result_0
    if canRunMiniPick(host.config.window) then
        ____canRunMiniPick_result_0 = nil
    else
        ____canRunMiniPick_result_0 = "this mini.pick needs a newer Neovim; mini.nvim 0.13 runs here"
    end
    return ____canRunMiniPick_result_0
end
--- The backend that a picker opened now would use.
function ____exports.backendInUse(setting)
    if setting == "auto" then
        return {name = miniPickProblem() == nil and "mini" or "builtin"}
    end
    local ____setting_2 = setting
    local ____temp_1
    if setting == "mini" then
        ____temp_1 = miniPickProblem()
    else
        ____temp_1 = nil
    end
    return {name = ____setting_2, problem = ____temp_1}
end
--- In the scope that the window's directory has now, and unheard: nothing has changed for good.
local function changeDirectory(path)
    vim.api.nvim_command(("noautocmd call chdir(" .. vim.fn.string(path)) .. ")")
end
--- The callback may go to other windows, and make new ones that take this one's directory. Its own `:cd` stays.
local function inDirectory(directory, run)
    local before = vim.fn.getcwd()
    if directory == nil or directory == before or vim.fn.isdirectory(directory) == 0 then
        return run()
    end
    local others = __TS__ArrayFilter(
        vim.api.nvim_list_wins(),
        function(____, window) return window ~= vim.api.nvim_get_current_win() end
    )
    changeDirectory(directory)
    local during = vim.fn.getcwd()
    return withCleanUp(
        run,
        function()
            local current = vim.api.nvim_get_current_win()
            for ____, window in ipairs(vim.api.nvim_list_wins()) do
                local tab, number = unpack(
                    vim.fn.win_id2tabwin(window),
                    1,
                    2
                )
                if not __TS__ArrayIncludes(others, window) and vim.fn.getcwd(number, tab) == during then
                    vim.api.nvim_win_call(
                        window,
                        function() return changeDirectory(before) end
                    )
                end
            end
            local tab, number = unpack(
                vim.fn.win_id2tabwin(current),
                1,
                2
            )
            changeDirectory(vim.fn.getcwd(number, tab))
        end
    )
end
____exports.commonOptions = {cwd = {type = "string", check = checkDirectory}, query = {type = "string"}}
--- What every backend reads. Other keys are for mini.pick to judge.
local startOptions = {
    source = {fields = {
        name = {type = "string"},
        cwd = {
            type = "string",
            check = function(path)
                local ____temp_3
                if vim.fn.isdirectory(fullPath(path)) == 1 then
                    ____temp_3 = nil
                else
                    ____temp_3 = "is not a directory"
                end
                return ____temp_3
            end
        },
        items = {type = {"table", "function"}},
        match = {type = "function"},
        show = {type = "function"},
        preview = {type = "function"},
        choose = {type = "function"},
        choose_marked = {type = "function"}
    }},
    mappings = mappingsOption,
    window = {fields = windowFields}
}
local function isItem(item)
    return type(type(item) == "table" and item.text or item) == "string"
end
local ITEMS = {
    type = "table",
    check = function(items)
        local ____items_every_result_4
        if __TS__ArrayEvery(
            items,
            function(____, item) return isItem(item) end
        ) then
            ____items_every_result_4 = nil
        else
            ____items_every_result_4 = "should hold strings, or tables with a `text`"
        end
        return ____items_every_result_4
    end
}
local function override(source, ____bindingPattern0, cwd)
    local preview
    local items
    local name
    name = ____bindingPattern0.name
    items = ____bindingPattern0.items
    preview = ____bindingPattern0.preview
    local changed = __TS__ObjectAssign({}, source, {name = name or source.name, cwd = source.cwd or cwd})
    if preview then
        changed.preview = function(buffer, item) return inDirectory(
            cwd or changed.cwd,
            function() return preview(buffer, item) end
        ) end
    end
    if items == nil then
        return changed
    end
    changed.cwd = cwd or source.cwd
    local given = type(items) == "function" and inDirectory(changed.cwd, items) or items
    expectArgument("extra", "opts.source.items", given, ITEMS)
    changed.items = given
    changed.switches = nil
    changed.parts = nil
    changed.labelLength = nil
    changed.search = nil
    return changed
end
local function withCallbacksIn(options, directory)
    local function wrap(run)
        return function(...)
            local args = {...}
            return inDirectory(
                directory(),
                function() return run(unpack(args)) end
            )
        end
    end
    local source = __TS__ObjectAssign({}, options.source or ({}))
    for ____, name in ipairs({"match", "show", "choose", "choose_marked"}) do
        if source[name] ~= nil then
            source[name] = wrap(source[name])
        end
    end
    local mappings = __TS__ObjectAssign({}, options.mappings or ({}))
    for name, given in pairs(mappings) do
        if isCustom(given) then
            mappings[name] = {
                char = given.char,
                func = wrap(given.func)
            }
        end
    end
    return __TS__ObjectAssign({}, options, {source = source, mappings = mappings})
end
local function loadBackend(setting)
    local ____exports_backendInUse_result_5 = ____exports.backendInUse(setting)
    local name = ____exports_backendInUse_result_5.name
    local problem = ____exports_backendInUse_result_5.problem
    if problem ~= nil then
        throwError("extra", problem)
    end
    return require("extra.backends." .. name)
end
function ____exports.loadSource(name)
    return require("extra.sources." .. name)
end
--- `given` is the user's `opts`.
function ____exports.openSource(makeSource, given, setting, common)
    if common == nil then
        common = {}
    end
    local wrong = unpack(
        findProblems(startOptions, given, "opts").errors,
        1,
        1
    )
    if wrong ~= nil then
        throwError("extra", wrong)
    end
    local ____given_6 = given
    if ____given_6 == nil then
        ____given_6 = {}
    end
    local options = ____given_6
    local backend = loadBackend(setting)
    local ____common_cwd_9 = common.cwd
    if ____common_cwd_9 == nil then
        local ____opt_7 = options.source
        ____common_cwd_9 = ____opt_7 and ____opt_7.cwd
    end
    local directory = ____common_cwd_9
    local ____temp_10
    if directory == nil then
        ____temp_10 = nil
    else
        ____temp_10 = fullPath(directory)
    end
    local cwd = ____temp_10
    local own = makeSource(cwd or vim.fn.getcwd())
    if not own then
        return nil
    end
    return attempt(function()
        local source = override(own, options.source or ({}), cwd)
        source.query = common.query or source.query
        return backend.pick(
            source,
            withCallbacksIn(
                options,
                function() return cwd or source.cwd end
            )
        )
    end)
end
function ____exports.openPicker(name, localOptions, given)
    local setting = settings.config.picker.backend
    if name == "resume" then
        return attempt(loadBackend(setting).resume)
    end
    local file = ____exports.loadSource(name)
    if type(localOptions) ~= "table" then
        return ____exports.openSource(
            function(cwd) return file.source(localOptions, cwd) end,
            given,
            setting
        )
    end
    local own = __TS__ObjectAssign({}, localOptions)
    local ____own_query_14 = own.query
    local ____file_options_cwd_13
    local ____opt_11 = file.options
    if ____opt_11 and ____opt_11.cwd then
        ____file_options_cwd_13 = nil
    else
        ____file_options_cwd_13 = own.cwd
    end
    local common = {query = ____own_query_14, cwd = ____file_options_cwd_13}
    own.query = nil
    if common.cwd ~= nil then
        own.cwd = nil
    end
    return ____exports.openSource(
        function(cwd) return file.source(own, cwd) end,
        given,
        setting,
        readOptions(name, ____exports.commonOptions, common)
    )
end
return ____exports
