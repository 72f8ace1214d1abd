-- Generated from src/reactive/builtin/adaptive.ts by `npm run build`. Do not edit.
local ____exports = {}
local ____modes = require("reactive.builtin.modes")
local lazyRule = ____modes.lazyRule
local modesByAccent = ____modes.modesByAccent
local once = ____modes.once
local function ignoring(rules, ignore)
    local isIgnored = type(ignore) == "function" and ignore or (function(_, buffer) return vim.tbl_contains(ignore, vim.bo[buffer].filetype) end)
    rules.skip_window = isIgnored
    rules.skip = {hl = function() return isIgnored(
        vim.api.nvim_get_current_win(),
        vim.api.nvim_get_current_buf()
    ) end}
    return rules
end
function ____exports.makeAdaptive(options)
    local shades = once(function() return require("reactive.builtin.adaptive-styles").shadesByAccent(options) end)
    local modes = modesByAccent(function(name)
        local ____temp_2 = name == "normal" or name == "terminal"
        if ____temp_2 then
            local ____opt_0 = options.accents
            ____temp_2 = (____opt_0 and ____opt_0[name]) == nil
        end
        if ____temp_2 then
            return nil
        end
        return lazyRule({
            winhl = function() return require("reactive.builtin.adaptive-styles").windowStyles(
                name,
                shades(),
                options
            ) end,
            hl = function() return require("reactive.builtin.adaptive-styles").globalStyles(
                name,
                shades(),
                options
            ) end
        })
    end)
    local inactive = lazyRule({winhl = function() return require("reactive.builtin.adaptive-styles").inactiveStyles(options) end})
    local ____temp_3 = options.parts or ({})
    local cursorline = ____temp_3.cursorline
    local number = ____temp_3.number
    local set_cursorline = cursorline ~= false or number ~= false
    local rules = {
        modes = modes,
        inactive = inactive,
        states = {unfocused = inactive},
        set_cursorline = set_cursorline,
        set_cursor = true
    }
    return options.ignore == nil and rules or ignoring(rules, options.ignore)
end
return ____exports
