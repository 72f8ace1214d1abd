-- Generated from src/reactive/commands/init.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySort = ____lualib.__TS__ArraySort
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local has = require("reflex.core.compat").has
local showError = require("reflex.core.message.notify").showError
local ____registry = require("reactive.preset.registry")
local isEnabled = ____registry.isEnabled
local isRegistered = ____registry.isRegistered
local registeredNames = ____registry.registeredNames
local setEnabled = ____registry.setEnabled
local ____lifecycle = require("reactive.runtime.lifecycle")
local isRunning = ____lifecycle.isRunning
local loadPresets = ____lifecycle.loadPresets
local refresh = ____lifecycle.refresh
local start = ____lifecycle.start
local stop = ____lifecycle.stop
____exports.start = start
____exports.stop = stop
--- These can be tried without a line in the config.
local OPT_IN = {"dim", "glow"}
local function switchAll(enabled)
    for ____, name in ipairs(registeredNames()) do
        setEnabled(name, enabled)
    end
    refresh()
end
--- A subcommand that gives one preset the state that `decide` returns.
local function switchOne(decide)
    local function run(name)
        if name == "dim" and decide(name) and not has.windowNamespaces then
            showError("reactive", "`dim` needs Neovim 0.10 or later")
        elseif not isRegistered(name) and decide(name) and __TS__ArrayIncludes(OPT_IN, name) then
            require("reactive.runtime.setup").setup({builtin = {[name] = true}})
        elseif not isRegistered(name) then
            local names = registeredNames()
            local known = #names == 0 and "there are none" or "the presets are: " .. table.concat(names, ", ")
            showError("reactive", ((name == "" and "name a preset" or ("no preset \"" .. name) .. "\"") .. "; ") .. known)
            return
        else
            setEnabled(
                name,
                decide(name)
            )
        end
        refresh()
    end
    return {
        run = run,
        choices = function() return __TS__ArrayFilter(
            registeredNames(),
            function(____, name) return decide(name) ~= isEnabled(name) end
        ) end
    }
end
local SUBCOMMANDS = {
    enable = switchOne(function() return true end),
    disable = switchOne(function() return false end),
    toggle = switchOne(function(name) return not isEnabled(name) end),
    enable_all = {run = function() return switchAll(true) end},
    disable_all = {run = function() return switchAll(false) end},
    list = {run = function() return require("reactive.commands.inspect").list() end},
    inspect = {
        run = function(argument) return require("reactive.commands.inspect").inspect(argument) end,
        choices = function(typed) return require("reactive.commands.inspect").choices(typed) end
    }
}
local function subcommandNames()
    return __TS__ArraySort(vim.tbl_keys(SUBCOMMANDS))
end
--- A preset's name may hold spaces, so all that follows the subcommand is one argument.
function ____exports.run(line)
    loadPresets()
    local name, argument = string.match(line, "^%s*(%S*)%s*(.-)%s*$")
    local subcommand = SUBCOMMANDS[name]
    if subcommand ~= nil then
        subcommand.run(argument)
        return
    end
    local problem = name == "" and "name a subcommand" or ("no subcommand \"" .. name) .. "\""
    showError(
        "reactive",
        (problem .. "; the subcommands are: ") .. table.concat(
            subcommandNames(),
            ", "
        )
    )
end
--- `line` ends at the cursor, and `lead` is its last word.
function ____exports.complete(lead, line)
    loadPresets()
    local name, typed = string.match(line, "Rea%a*%s+(%S+)%s+(.*)$")
    if typed == nil then
        typed = ""
    end
    if name == nil then
        return __TS__ArrayFilter(
            subcommandNames(),
            function(____, choice) return __TS__StringStartsWith(choice, lead) end
        )
    end
    local ____opt_2 = SUBCOMMANDS[name]
    local ____opt_0 = ____opt_2 and ____opt_2.choices
    local matches = __TS__ArrayFilter(
        ____opt_0 and ____opt_0(typed) or ({}),
        function(____, choice) return __TS__StringStartsWith(choice, typed) end
    )
    return __TS__ArraySort(__TS__ArrayMap(
        matches,
        function(____, choice) return string.sub(choice, #typed - #lead + 1) end
    ))
end
--- Configs for reactive.nvim may call this to create the commands, which exist already.
-- 
-- @public
function ____exports.init()
    return nil
end
function ____exports.toggle()
    if isRunning() then
        stop()
    else
        start()
    end
end
return ____exports
