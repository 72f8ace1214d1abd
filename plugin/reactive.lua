-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local function commands()
    return require("reactive.commands")
end
vim.api.nvim_create_user_command(
    "Reactive",
    function(call) return commands().run(call.args) end,
    {
        nargs = "*",
        bar = true,
        desc = "Enable, disable, list or inspect highlight presets",
        complete = function(lead, line, cursor) return commands().complete(
            lead,
            string.sub(line, 1, cursor)
        ) end
    }
)
vim.api.nvim_create_user_command(
    "ReactiveStart",
    function() return commands().start() end,
    {bar = true, desc = "Paint the highlight presets"}
)
vim.api.nvim_create_user_command(
    "ReactiveStop",
    function() return commands().stop() end,
    {bar = true, desc = "Stop painting the highlight presets"}
)
vim.api.nvim_create_user_command(
    "ReactiveToggle",
    function() return commands().toggle() end,
    {bar = true, desc = "Start or stop painting the highlight presets"}
)
return ____exports
