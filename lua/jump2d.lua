-- Generated from src/ by `npm run build`. Do not edit.
local ____builtins = require("jump2d.builtins")
local builtinOptions = ____builtins.builtinOptions
local defaultSpotter = ____builtins.defaultSpotter
local ____schema = require("jump2d.schema")
local schema = ____schema.schema
local ____setup = require("jump2d.setup")
local install = ____setup.install
local ____schema = require("reflex.schema")
local defaults = ____schema.defaults
local resolveSetup = ____schema.resolveSetup
local function launcher()
    return require("jump2d.launch")
end
local function generators()
    return require("jump2d.spotters.generators")
end
local function pattern(pattern, side)
    return generators().fromLuaPattern(pattern, side)
end
local function vimpattern(pattern)
    return generators().fromVimPattern(pattern)
end
local function union(...)
    return generators().union(...)
end
local config = defaults(schema)
local builtin_opts = builtinOptions
local api
api = {
    config = config,
    setup = function(config)
        local resolved = resolveSetup("jump2d", schema, config)
        api.config = resolved
        _G.MiniJump2d = api
        install(resolved)
    end,
    start = function(opts) return launcher().launch({options = opts}) end,
    stop = function() return require("jump2d.session").stop() end,
    resume = function() return launcher().launch(launcher().latestRequest()) end,
    builtin_opts = builtin_opts,
    default_spotter = defaultSpotter,
    gen_spotter = {pattern = pattern, vimpattern = vimpattern, union = union},
    gen_pattern_spotter = pattern,
    gen_union_spotter = union
}
local ____exports = api
return ____exports --[[@as jump2d.Api]]
