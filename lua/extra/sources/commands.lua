-- Generated from src/extra/sources/commands.ts by `npm run build`. Do not edit.
local __TS__ObjectAssign = require("reflex.lualib").__TS__ObjectAssign
local ____exports = {}
local readNoOptions = require("extra.options").readNoOptions
local showText = require("extra.picker.preview.preview").showText
local ____keys = require("extra.sources.support.keys")
local offerCommand = ____keys.offerCommand
local runCommand = ____keys.runCommand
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
