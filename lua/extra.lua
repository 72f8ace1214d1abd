-- Generated from src/extra.ts by `npm run build`. Do not edit.
local ____expose = require("reflex.config.expose")
local expose = ____expose.expose
local ____schema = require("reflex.config.schema")
local resolveSetup = ____schema.resolveSetup
local ____config = require("extra.config")
local settings = ____config.settings
local ____schema = require("extra.schema")
local schema = ____schema.schema
local function picker(name)
    return function(localOptions, options)
        local chosen = require("extra.backends.open").openPicker(name, localOptions, options, settings.config.picker.backend)
        local ____temp_0
        if name == "lsp" then
            ____temp_0 = nil
        else
            ____temp_0 = chosen
        end
        return ____temp_0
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
local textobjectGenerators = {
    buffer = function() return require("extra.textobjects.specs").buffer() end,
    diagnostic = function(severity) return require("extra.textobjects.specs").diagnostic(severity) end,
    indent = function() return require("extra.textobjects.specs").indent() end,
    line = function() return require("extra.textobjects.specs").line() end,
    number = function() return require("extra.textobjects.specs").number() end
}
local highlighterGenerators = {words = function(words, group, extmarkOptions) return require("extra.words.generator").words(words, group, extmarkOptions) end}
--- Whether either table has something to set up or to take down.
local function isInUse(now, earlier)
    return (next(now)) ~= nil or (next(earlier)) ~= nil
end
--- A mini.pick that is loaded later finds the pickers itself, through `MiniExtra`.
local function registerWithMiniPick()
    local loaded = _G.package.loaded["mini.pick"]
    if type(loaded) ~= "table" then
        return
    end
    local ____loaded_1 = loaded
    local registry = ____loaded_1.registry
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
        function(call) return require("extra.command.pick").run(pickers, call.args) end,
        {
            nargs = "+",
            desc = "Open a picker",
            complete = function(lead, line, cursor) return require("extra.command.pick").complete(
                pickers,
                lead,
                string.sub(line, 1, cursor)
            ) end
        }
    )
end
--- Applies the config, and provides `MiniExtra` and `:Pick`.
local function setup(config)
    local resolved = resolveSetup("extra", schema, config)
    local textobjects = resolved.textobjects
    local highlighters = resolved.highlighters
    local wanted = isInUse(highlighters, settings.config.highlighters) and require("extra.words.highlighter").readHighlighters(highlighters) or nil
    if isInUse(textobjects, settings.config.textobjects) then
        require("extra.textobjects.mappings").mapTextobjects(textobjects)
    end
    if wanted then
        require("extra.words.provider").setHighlighters(wanted)
    end
    settings.config = resolved
    _G.MiniExtra = settings
    registerWithMiniPick()
    provideCommand()
end
local api = expose(settings, {setup = setup, pickers = pickers, gen_ai_spec = textobjectGenerators, gen_highlighter = highlighterGenerators})
local ____exports = api
return ____exports --[[@as extra.Api]]
