-- Generated from src/extra/backends/directory.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local withCleanUp = require("reflex.try").withCleanUp
--- In the scope that the window's directory has now, and unheard: nothing has changed for good.
local function changeDirectory(path)
    vim.api.nvim_command(("noautocmd call chdir(" .. vim.fn.string(path)) .. ")")
end
--- The callback may go to other windows, and make new ones that take this one's directory. Its own `:cd` stays.
function ____exports.inDirectory(directory, run)
    local before = vim.fn.getcwd()
    if directory == nil or directory == before or vim.fn.isdirectory(directory) == 0 then
        return run()
    end
    local others = __TS__ArrayFilter(
        vim.api.nvim_list_wins(),
        function(____, window) return window ~= vim.api.nvim_get_current_win() end
    )
    changeDirectory(directory)
    local during = vim.fn.getcwd()
    return withCleanUp(
        run,
        function()
            local current = vim.api.nvim_get_current_win()
            for ____, window in ipairs(vim.api.nvim_list_wins()) do
                local tab, number = unpack(
                    vim.fn.win_id2tabwin(window),
                    1,
                    2
                )
                if not __TS__ArrayIncludes(others, window) and vim.fn.getcwd(number, tab) == during then
                    vim.api.nvim_win_call(
                        window,
                        function() return changeDirectory(before) end
                    )
                end
            end
            local tab, number = unpack(
                vim.fn.win_id2tabwin(current),
                1,
                2
            )
            changeDirectory(vim.fn.getcwd(number, tab))
        end
    )
end
return ____exports
