-- Generated from src/jump2d/run/search-hook.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local settingsOf = require("reflex.core.config.settings").settingsOf
function ____exports.watchSearches(wanted)
    local group = vim.api.nvim_create_augroup("reflex.jump2d.search_labels", {clear = true})
    if not wanted then
        return
    end
    vim.api.nvim_create_autocmd(
        "CmdlineEnter",
        {
            group = group,
            pattern = {"/", "\\?"},
            desc = "Label the matches of a search",
            callback = function() return require("jump2d.run.search-labels").attach() end
        }
    )
end
---
-- @public For `<Plug>(jump2d-toggle-search-labels)`. It also applies to the search that is being typed.
function ____exports.toggleSearchLabels()
    local ____settingsOf_result_0 = settingsOf("jump2d")
    local config = ____settingsOf_result_0.config
    local ____temp_1 = config.search_labels ~= true
    config.search_labels = ____temp_1
    local wanted = ____temp_1
    ____exports.watchSearches(wanted)
    if (string.match(
        vim.fn.getcmdtype(),
        "[/?]"
    )) ~= nil then
        (wanted and require("jump2d.run.search-labels").attach or require("jump2d.run.search-labels").detach)()
    end
end
return ____exports
