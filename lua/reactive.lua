-- Generated from src/reactive.ts by `npm run build`. Do not edit.
if not vim.g.reflex_debug then require("reflex.bundles.reactive") end
local ____lifecycle = require("reactive.runtime.lifecycle")
local refresh = ____lifecycle.refresh
local startOnLoad = ____lifecycle.startOnLoad
local api = {
    setup = function(config)
        require("reactive.runtime.setup").setup(config)
        refresh()
    end,
    add_preset = function(preset)
        require("reactive.preset.load").add(preset)
        refresh()
    end,
    load_preset = function(name)
        require("reactive.preset.load").load(name)
        refresh()
    end,
    set_opfunc = function(name)
        require("reflex.core.config.schema").expectArgument("reactive", "name", name, {type = "string"})
        require("reactive.snapshot.situation").nameOperator(name)
    end,
    set_state = function(name, on)
        require("reflex.core.config.schema").expectArgument("reactive", "name", name, {type = "string"})
        require("reflex.core.config.schema").expectArgument("reactive", "on", on, {type = "boolean"})
        if require("reactive.snapshot.situation").setState(name, on) then
            refresh("other")
        end
    end,
    snapshot = function()
        return require("reactive.runtime.update").currentSnapshot()
    end
}
startOnLoad()
local ____exports = api
return ____exports --[[@as reactive.Api]]
