-- Generated from src/reflex/setup/profiles.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local vouchFor = require("reflex.core.config.settings").vouchFor
--- Functions, so that each `setup` gets tables of its own. Also read by the script that writes the help.
____exports.PROFILES = {
    flash = function() return {keys = {
        s = {jump = "search"},
        S = {jump = "treesitter"},
        r = {jump = "remote", mode = "o"},
        R = {jump = "treesitter_search", mode = {"o", "x"}},
        ["<C-s>"] = {jump = "toggle_search_labels", mode = "c"},
        ["<C-Space>"] = {jump = "treesitter", options = {keys = {grow = "<C-Space>", shrink = "<BS>"}}}
    }, jump2d = {
        mappings = {start_jumping = ""},
        labels = "asdfghjklqwertyuiopzxcvbnmASDFGHJKLQWERTYUIOPZXCVBNM",
        long_labels_from = 3,
        first_match = "next",
        on_cancel = "return",
        view = {label_position = "after", backdrop = true},
        inclusive = true,
        modes = {treesitter = {autojump = "nearest", safe_labels = "abefghjklmnqrtuvwz"}}
    }, jump = {repeat_with = "same", highlight = "ahead", delay = {highlight = 0}, silent = true}} end,
    leap = function() return {keys = {s = {jump = "two_characters", options = {allowed_windows = {not_current = false}}}, S = {jump = "two_characters", mode = "n", options = {allowed_windows = {current = false}}}, gs = {jump = "remote", mode = {"n", "o"}}, R = {jump = "treesitter", mode = {"x", "o"}, options = {keys = {grow = "R", shrink = "r"}}}}, jump2d = {
        mappings = {start_jumping = ""},
        labels = "sfnjklhodweimbuyvrgtaqpcxz/SFNJKLHODWEIMBUYVRGTAQPCXZ?",
        long_labels_from = 3,
        view = {label_position = "after", preview = "word_edges"},
        inclusive = true,
        match = {equivalents = {" \t"}, at_cursor = false, within_runs = false},
        modes = {two_characters = {autojump = "safe", label_order = "beeline", dot_repeat = "same"}, treesitter = {autojump = "nearest"}}
    }, jump = {
        repeat_with = "none",
        highlight = "none",
        multiline = false,
        case = "match",
        silent = true
    }} end
}
local function isSection(value)
    return type(value) == "table" and rawget(value, 1) == nil
end
local function overlay(base, own)
    if own == nil or own == true and isSection(base) then
        return isSection(base) and vouchFor(base) or base
    end
    if not isSection(base) or not isSection(own) then
        return own
    end
    local merged = {}
    for name, value in pairs(own) do
        merged[name] = value
    end
    for name, value in pairs(base) do
        merged[name] = overlay(value, own[name])
    end
    return merged
end
--- The user's options over the profile's. The keys stay apart, as one of the user's replaces the profile's whole.
function ____exports.withProfile(config, name)
    local profile = ____exports.PROFILES[name]()
    for mode, options in pairs(profile.jump2d.modes) do
        for option in pairs(options) do
            local ____isSection_result_0
            if isSection(config.jump2d) then
                ____isSection_result_0 = config.jump2d[option]
            else
                ____isSection_result_0 = nil
            end
            local own = ____isSection_result_0
            if own ~= nil and not (mode == "treesitter" and own == "lone") then
                options[option] = nil
            end
        end
    end
    local whole = overlay(profile, config)
    whole.keys = profile.keys
    return whole
end
return ____exports
