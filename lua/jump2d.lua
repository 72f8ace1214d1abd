-- Generated from src/jump2d.ts by `npm run build`. Do not edit.
if not vim.g.reflex_debug then require("reflex.bundles.jump2d") end
local ____builtins = require("jump2d.builtins")
local builtinOptions = ____builtins.builtinOptions
local defaultSpotter = ____builtins.defaultSpotter
local ____config = require("jump2d.config")
local schema = ____config.schema
local settings = ____config.settings
local install = require("jump2d.run.setup").install
local expose = require("reflex.core.config.mini").expose
local resolveSetup = require("reflex.core.config.schema").resolveSetup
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
local api = expose(
    settings,
    {
        setup = function(config)
            local resolved = resolveSetup("jump2d", schema, config)
            settings.config = resolved
            _G.MiniJump2d = settings
            install(resolved)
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
