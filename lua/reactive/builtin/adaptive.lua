-- Generated from src/reactive/builtin/adaptive.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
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
        local ____opt_0 = options.accents
        local given = ____opt_0 and ____opt_0[name]
        if given == false or given == nil and (name == "normal" or name == "terminal") then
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
    local ____temp_2 = options.parts or ({})
    local cursorline = ____temp_2.cursorline
    local number = ____temp_2.number
    local set_cursorline = cursorline ~= false or number ~= false
    local terminal = modes.t ~= nil
    local ____temp_3
    if options.files_only == false then
        ____temp_3 = nil
    else
        ____temp_3 = {
            [""] = true,
            acwrite = true,
            help = true,
            nowrite = true,
            terminal = terminal
        }
    end
    local buftypes = ____temp_3
    local rules = {
        modes = modes,
        inactive = inactive,
        states = {unfocused = inactive},
        set_cursorline = set_cursorline,
        set_cursor = true,
        buftypes = buftypes,
        yields = true
    }
    return options.ignore == nil and rules or ignoring(rules, options.ignore)
end
return ____exports
