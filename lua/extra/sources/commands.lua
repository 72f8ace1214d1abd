-- Generated from src/extra/sources/commands.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____preview = require("extra.picker.preview.preview")
local showText = ____preview.showText
local ____keys = require("extra.sources.support.keys")
local offerCommand = ____keys.offerCommand
local runCommand = ____keys.runCommand
local ____options = require("extra.sources.support.options")
local readNoOptions = ____options.readNoOptions
____exports.source = function(given)
    readNoOptions("commands", given)
    local defined = __TS__ObjectAssign(
        {},
        vim.api.nvim_get_commands({}),
        vim.api.nvim_buf_get_commands(0, {})
    )
    return {
        name = "Commands",
        items = vim.fn.getcompletion("", "command"),
        preview = function(buffer, name) return showText(
            buffer,
            defined[name] and vim.inspect(defined[name]) or "A built-in command: see :help :" .. name
        ) end,
        choose = function(name)
            local ____temp_2
            local ____opt_0 = defined[name]
            if (____opt_0 and ____opt_0.nargs) == "0" then
                ____temp_2 = runCommand(name)
            else
                ____temp_2 = offerCommand(name .. " ")
            end
            return ____temp_2
        end
    }
end
return ____exports
