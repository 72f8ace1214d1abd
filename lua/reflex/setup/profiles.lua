-- Generated from src/reflex/setup/profiles.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ObjectRest = ____lualib.__TS__ObjectRest
local ____exports = {}
---
-- @public Also read by the script that writes the help.
____exports.PROFILES = {flash = {keys = {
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
}, jump = {repeat_with = "same", highlight = "ahead", delay = {highlight = 0}, silent = true}}, leap = {keys = {s = {jump = "two_characters", options = {allowed_windows = {not_current = false}}}, S = {jump = "two_characters", mode = "n", options = {allowed_windows = {current = false}}}, gs = {jump = "remote", mode = {"n", "o"}}, R = {jump = "treesitter", mode = {"x", "o"}, options = {keys = {grow = "R", shrink = "r"}}}}, jump2d = {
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
}}}
local function isSection(value)
    return type(value) == "table" and rawget(value, 1) == nil
end
local function overlay(base, own)
    if own == nil or own == true and isSection(base) then
        return vim.deepcopy(base)
    end
    if not isSection(base) or not isSection(own) then
        return own
    end
    local merged = __TS__ObjectAssign({}, own)
    for name, value in pairs(base) do
        merged[name] = overlay(value, own[name])
    end
    return merged
end
--- The user's options over the profile's. The keys stay apart, as one of the user's replaces the profile's whole.
function ____exports.withProfile(config, name)
    local ____vim_deepcopy_result_0 = vim.deepcopy(____exports.PROFILES[name])
    local keys = ____vim_deepcopy_result_0.keys
    local modules = __TS__ObjectRest(____vim_deepcopy_result_0, {keys = true})
    for mode, options in pairs(modules.jump2d.modes) do
        for option in pairs(options) do
            local ____isSection_result_1
            if isSection(config.jump2d) then
                ____isSection_result_1 = config.jump2d[option]
            else
                ____isSection_result_1 = nil
            end
            local own = ____isSection_result_1
            if own ~= nil and not (mode == "treesitter" and own == "lone") then
                options[option] = nil
            end
        end
    end
    return __TS__ObjectAssign(
        {},
        overlay(modules, config),
        {keys = keys}
    )
end
return ____exports
