-- Generated from src/jump2d/run/setup.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____exports = {}
local setMappings = require("reflex.core.input.mappings").setMappings
local settings = require("jump2d.config").settings
local prepareScreen = require("jump2d.paint.groups").prepareScreen
local function watchSearches(wanted)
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
function ____exports.install(config)
    prepareScreen()
    local keys = config.mappings.start_jumping
    local function action()
        return require("jump2d.run.mappings").forMainKey(keys)
    end
    setMappings("jump2d", {{
        modes = {"n", "x", "o"},
        keys = keys,
        action = action,
        expr = true,
        desc = "Jump to a labelled spot"
    }})
    watchSearches(config.search_labels)
end
---
-- @public For `<Plug>(jump2d-toggle-search-labels)`. It also applies to the search that is being typed.
function ____exports.toggleSearchLabels()
    local wanted = settings.config.search_labels ~= true
    settings.config.search_labels = wanted
    watchSearches(wanted)
    if (string.match(
        vim.fn.getcmdtype(),
        "[/?]"
    )) ~= nil then
        (wanted and require("jump2d.run.search-labels").attach or require("jump2d.run.search-labels").detach)()
    end
end
return ____exports
