-- Generated from src/reactive.ts by `npm run build`. Do not edit.
local ____lifecycle = require("reactive.runtime.lifecycle")
local loadPresets = ____lifecycle.loadPresets
local refresh = ____lifecycle.refresh
local setup = ____lifecycle.setup
local snapshot = ____lifecycle.snapshot
local startOnLoad = ____lifecycle.startOnLoad
local api = {
    setup = function(config) return setup(config) end,
    add_preset = function(preset)
        loadPresets()
        require("reactive.preset.load").add(preset)
        refresh()
    end,
    load_preset = function(name)
        loadPresets()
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
    snapshot = function() return snapshot() end
}
startOnLoad()
local ____exports = api
return ____exports --[[@as reactive.Api]]
