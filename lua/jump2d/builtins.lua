-- Generated from src/jump2d/builtins.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
____exports.modeNames = {}
function ____exports.loadMode(name)
    return require("jump2d.modes." .. name).mode
end
function ____exports.scannerNamed(name)
    return ____exports.loadMode(name).scan or require("reflex.core.message.notify").throwError("jump2d", ("the spotter of `" .. name) .. "` works only by itself, given to `start`")
end
local function spotterOf(name)
    local function spotter(lineNumber)
        return require("jump2d.line").scanWhole(
            ____exports.scannerNamed(name),
            lineNumber
        )
    end
    ____exports.modeNames[spotter] = name
    return spotter
end
local function hookOf(name, hook)
    return function()
        local ____opt_2 = ____exports.loadMode(name).hooks
        local ____opt_0 = ____opt_2 and ____opt_2[hook]
        return ____opt_0 and ____opt_0()
    end
end
local function prompted(name)
    return {
        spotter = spotterOf(name),
        allowed_lines = {blank = false, fold = false},
        hooks = {before_start = hookOf(name, "before_start")}
    }
end
--- These modes have few enough spots to show labels whole.
local function incremental(name)
    return {
        spotter = spotterOf(name),
        view = {n_steps_ahead = 2}
    }
end
____exports.defaultSpotter = spotterOf("default")
function ____exports.newBuiltinOptions()
    return {
        default = {spotter = ____exports.defaultSpotter},
        line_start = {
            spotter = spotterOf("line_start"),
            hooks = {after_jump = hookOf("line_start", "after_jump")}
        },
        word_start = {spotter = spotterOf("word_start")},
        word_end = {
            spotter = spotterOf("word_end"),
            allowed_lines = {blank = false}
        },
        column = {spotter = spotterOf("column")},
        diagnostic = {spotter = spotterOf("diagnostic")},
        single_character = prompted("single_character"),
        query = prompted("query"),
        two_characters = incremental("two_characters"),
        search = incremental("search"),
        remote = incremental("remote"),
        inner_object = incremental("inner_object"),
        around_object = incremental("around_object"),
        treesitter = {spotter = spotterOf("treesitter")},
        treesitter_search = incremental("treesitter_search"),
        window = {spotter = spotterOf("window")}
    }
end
____exports.builtinOptions = ____exports.newBuiltinOptions()
return ____exports
