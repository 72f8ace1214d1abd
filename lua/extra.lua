-- Generated from src/extra.ts by `npm run build`. Do not edit.
local ____settings = require("reflex.core.config.settings")
local checkSetup = ____settings.checkSetup
local configure = ____settings.configure
local expose = ____settings.expose
local settingsOf = ____settings.settingsOf
local settings = settingsOf("extra")
local function picker(name)
    return function(localOptions, options)
        local chosen = require("extra.backends.open").openPicker(name, localOptions, options)
        local ____temp_0
        if name == "lsp" then
            ____temp_0 = nil
        else
            ____temp_0 = chosen
        end
        return ____temp_0
    end
end
local listed = {
    buf_lines = picker("buf_lines"),
    colorschemes = picker("colorschemes"),
    commands = picker("commands"),
    diagnostic = picker("diagnostic"),
    explorer = picker("explorer"),
    git_branches = picker("git_branches"),
    git_commits = picker("git_commits"),
    git_files = picker("git_files"),
    git_hunks = picker("git_hunks"),
    git_status = picker("git_status"),
    hipatterns = picker("hipatterns"),
    history = picker("history"),
    hl_groups = picker("hl_groups"),
    keymaps = picker("keymaps"),
    list = picker("list"),
    lsp = picker("lsp"),
    manpages = picker("manpages"),
    marks = picker("marks"),
    oldfiles = picker("oldfiles"),
    options = picker("options"),
    registers = picker("registers"),
    spellsuggest = picker("spellsuggest"),
    treesitter = picker("treesitter"),
    visit_labels = picker("visit_labels"),
    visit_paths = picker("visit_paths")
}
local basic = {
    buffers = picker("buffers"),
    files = picker("files"),
    grep = picker("grep"),
    grep_live = picker("grep_live"),
    help = picker("help"),
    resume = picker("resume")
}
local pickers = setmetatable(listed, {__index = basic})
local function pickerNames()
    local names = vim.tbl_keys(listed)
    for name in pairs(basic) do
        if not vim.tbl_contains(names, name) then
            table.insert(names, name)
        end
    end
    return names
end
local textobjectGenerators = {
    buffer = function() return function(kind) return require("extra.textobjects.finders").findBuffer(kind) end end,
    diagnostic = function(severity)
        require("reflex.core.config.schema").checkArgument("extra", "severity", severity, {type = {"number", "string", "table"}})
        return function() return require("extra.textobjects.finders").findDiagnostics(severity) end
    end,
    indent = function() return function(kind, _key, search) return require("extra.textobjects.finders").findScopes(kind, search) end end,
    line = function() return function(kind, _key, search) return require("extra.textobjects.finders").findLines(kind, search and search.n_times or 1) end end,
    number = function() return function(kind, _key, search) return require("extra.textobjects.finders").findNumbers(kind, search or ({})) end end
}
local highlighterGenerators = {words = function(words, group, extmarkOptions) return require("extra.words.generator").words(words, group, extmarkOptions) end}
--- Whether either table has something to set up or to take down.
local function isInUse(now, earlier)
    if earlier == nil then
        earlier = {}
    end
    return (next(now)) ~= nil or (next(earlier)) ~= nil
end
--- A mini.pick that is loaded later finds the pickers itself, through `MiniExtra`.
local function registerWithMiniPick()
    local loaded = _G.package.loaded["mini.pick"]
    if type(loaded) ~= "table" then
        return
    end
    local ____loaded_3 = loaded
    local registry = ____loaded_3.registry
    for name, open in pairs(pickers) do
        if registry[name] == nil then
            registry[name] = open
        end
    end
end
local function provideCommand()
    if vim.fn.exists(":Pick") == 2 then
        return
    end
    vim.api.nvim_create_user_command(
        "Pick",
        function(call) return require("extra.command.pick").run(
            pickers,
            pickerNames(),
            call
        ) end,
        {
            nargs = "*",
            range = true,
            desc = "Open a picker",
            complete = function(lead, line, cursor) return require("extra.command.pick").complete(
                pickerNames(),
                lead,
                string.sub(line, 1, cursor)
            ) end
        }
    )
end
--- Applies the config, and provides `MiniExtra` and `:Pick`.
local function setup(config)
    local resolved = checkSetup("extra", config)
    local ____temp_4 = config or ({})
    local textobjects = ____temp_4.textobjects
    if textobjects == nil then
        textobjects = {}
    end
    local highlighters = ____temp_4.highlighters
    if highlighters == nil then
        highlighters = {}
    end
    local earlier = rawget(settings, "config")
    local wanted = isInUse(highlighters, earlier and earlier.highlighters) and require("extra.words.highlighter").readHighlighters(highlighters) or nil
    if isInUse(textobjects, earlier and earlier.textobjects) then
        require("extra.textobjects.mappings").mapTextobjects(textobjects)
    end
    if wanted then
        require("extra.words.provider").setHighlighters(wanted)
    end
    configure("extra", config, resolved)
    _G.MiniExtra = settings
    vim.api.nvim_create_namespace("MiniExtraPickers")
    registerWithMiniPick()
    provideCommand()
end
--- Shows a list in the picker. Assign it to `vim.ui.select`.
local function ui_select(items, opts, on_choice, start_opts)
    require("extra.backends.ui-select").select(items, opts, on_choice, start_opts)
end
local api = expose(settings, {
    setup = setup,
    ui_select = ui_select,
    pickers = pickers,
    gen_ai_spec = textobjectGenerators,
    gen_highlighter = highlighterGenerators
})
local ____exports = api
return ____exports --[[@as extra.Api]]
