-- Generated from src/ by `npm run build`. Do not edit.
local api
local ____schema = require("extra.schema")
local schema = ____schema.schema
local ____schema = require("reflex.schema")
local defaults = ____schema.defaults
local resolveSetup = ____schema.resolveSetup
local function picker(name)
    return function(localOptions, options)
        local ____require_result_0 = require("extra.backends.open")
        local openPicker = ____require_result_0.openPicker
        local chosen = openPicker(name, localOptions, options, api.config.picker.backend)
        local ____temp_1
        if name == "lsp" then
            ____temp_1 = nil
        else
            ____temp_1 = chosen
        end
        return ____temp_1
    end
end
local pickers = {
    buf_lines = picker("buf_lines"),
    colorschemes = picker("colorschemes"),
    commands = picker("commands"),
    diagnostic = picker("diagnostic"),
    explorer = picker("explorer"),
    git_branches = picker("git_branches"),
    git_commits = picker("git_commits"),
    git_files = picker("git_files"),
    git_hunks = picker("git_hunks"),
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
local function specs()
    return require("extra.textobjects.specs")
end
local function mappings()
    return require("extra.textobjects.mappings")
end
local function generator()
    return require("extra.words.generator")
end
local function highlighter()
    return require("extra.words.highlighter")
end
local textobjectGenerators = {
    buffer = function() return specs().buffer() end,
    diagnostic = function(severity) return specs().diagnostic(severity) end,
    indent = function() return specs().indent() end,
    line = function() return specs().line() end,
    number = function() return specs().number() end
}
local highlighterGenerators = {words = function(words, group, extmarkOptions) return generator().words(words, group, extmarkOptions) end}
local function isInUse(now, earlier)
    return (next(now)) ~= nil or (next(earlier)) ~= nil
end
local function registerWithMiniPick()
    local loaded = _G.package.loaded["mini.pick"]
    if type(loaded) ~= "table" then
        return
    end
    local ____loaded_2 = loaded
    local registry = ____loaded_2.registry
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
    local function command()
        return require("extra.command.pick")
    end
    vim.api.nvim_create_user_command(
        "Pick",
        function(call) return command().run(pickers, call.args) end,
        {
            nargs = "+",
            desc = "Open a picker",
            complete = function(lead, line, cursor) return command().complete(
                pickers,
                lead,
                string.sub(line, 1, cursor)
            ) end
        }
    )
end
local function setup(config)
    local resolved = resolveSetup("extra", schema, config)
    local textobjects = resolved.textobjects
    local highlighters = resolved.highlighters
    local wanted = isInUse(highlighters, api.config.highlighters) and highlighter().readHighlighters(highlighters) or nil
    if isInUse(textobjects, api.config.textobjects) then
        mappings().mapTextobjects(textobjects)
    end
    if wanted then
        highlighter().setHighlighters(wanted)
    end
    api.config = resolved
    _G.MiniExtra = api
    registerWithMiniPick()
    provideCommand()
end
api = {
    setup = setup,
    config = defaults(schema),
    pickers = pickers,
    gen_ai_spec = textobjectGenerators,
    gen_highlighter = highlighterGenerators
}
local ____exports = api
return ____exports --[[@as extra.Api]]
