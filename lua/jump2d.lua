-- Generated from src/jump2d.ts by `npm run build`. Do not edit.
local ____builtins = require("jump2d.builtins")
local builtinOptions = ____builtins.builtinOptions
local defaultSpotter = ____builtins.defaultSpotter
local ____settings = require("reflex.core.config.settings")
local configure = ____settings.configure
local expose = ____settings.expose
local settingsOf = ____settings.settingsOf
local setMappings = require("reflex.core.input.mappings").setMappings
--- Makes a spotter for a Lua pattern.
local function pattern(pattern, side)
    return require("jump2d.spotters.generators").fromLuaPattern(pattern, side)
end
--- Makes a spotter for a Vim pattern.
local function vimpattern(pattern)
    return require("jump2d.spotters.generators").fromVimPattern(pattern)
end
--- Makes a spotter that finds all that the given ones find.
local function union(...)
    return require("jump2d.spotters.generators").union(...)
end
local builtin_opts = builtinOptions
local settings = settingsOf("jump2d")
local api = expose(
    settings,
    {
        setup = function(config)
            configure("jump2d", config)
            _G.MiniJump2d = settings
            local ____opt_0 = config and config.mappings
            local keys = ____opt_0 and ____opt_0.start_jumping or "<CR>"
            local function action()
                return require("jump2d.run.mappings").forMainKey(keys)
            end
            setMappings("jump2d", {{
                modes = {"n", "x", "o"},
                keys = keys,
                action = action,
                expr = true,
                desc = "Jump to a labelled spot"
            }})
            local labelsSearches = (config and config.search_labels) == true
            if labelsSearches or vim.fn.exists("#reflex.jump2d.search_labels") == 1 then
                require("jump2d.run.search-hook").watchSearches(labelsSearches)
            end
        end,
        start = function(opts) return require("jump2d.run.launch").launch({options = opts}) end,
        stop = function() return require("jump2d.run.loop").stop() end,
        resume = function() return require("jump2d.run.launch").launch(require("jump2d.run.launch").latestRequest()) end,
        builtin_opts = builtin_opts,
        default_spotter = defaultSpotter,
        gen_spotter = {pattern = pattern, vimpattern = vimpattern, union = union},
        gen_pattern_spotter = pattern,
        gen_union_spotter = union
    }
)
local ____exports = api
return ____exports --[[@as jump2d.Api]]
