-- Generated from src/ by `npm run build`. Do not edit.
local ____lifecycle = require("reactive.lifecycle")
local refresh = ____lifecycle.refresh
local wake = ____lifecycle.wake
local function intake()
    return require("reactive.intake")
end
local function situation()
    return require("reactive.situation")
end
local api = {
    setup = function(config)
        require("reactive.setup").setup(config)
        refresh()
    end,
    add_preset = function(preset)
        intake().add(preset)
        refresh()
    end,
    load_preset = function(name)
        intake().load(name)
        refresh()
    end,
    set_opfunc = function(name)
        situation().nameOperator(name)
    end,
    set_state = function(name, on)
        if situation().setState(name, on) then
            refresh()
        end
    end,
    snapshot = function()
        return require("reactive.painter").currentSnapshot()
    end
}
wake()
local ____exports = api
return ____exports --[[@as reactive.Api]]
