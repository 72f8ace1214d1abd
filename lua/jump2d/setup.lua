-- Generated from src/ by `npm run build`. Do not edit.
local ____exports = {}
local ____groups = require("reflex.groups")
local provideGroups = ____groups.provideGroups
local ____mappings = require("reflex.mappings")
local setMappings = ____mappings.setMappings
local function groups()
    local dark = vim.o.background == "dark"
    local fg, bg = unpack(dark and ({"White", "Black"}) or ({"Black", "White"}), 1, 2)
    local cterm = {bold = true, nocombine = true}
    return {
        MiniJump2dSpot = {
            fg = fg,
            bg = bg,
            bold = true,
            nocombine = true,
            ctermfg = dark and 15 or 0,
            ctermbg = dark and 0 or 15,
            cterm = cterm
        },
        MiniJump2dSpotUnique = {link = "MiniJump2dSpot"},
        MiniJump2dSpotAhead = {
            fg = "Grey",
            bg = bg,
            nocombine = true,
            ctermfg = 8,
            ctermbg = dark and 0 or 15
        },
        MiniJump2dDim = {link = "Comment"},
        Jump2dMatch = {link = "Search"},
        Jump2dMatchNearest = {link = "IncSearch"}
    }
end
local hasGroups = false
function ____exports.ensureGroups()
    if not hasGroups then
        provideGroups("jump2d", groups)
    end
    hasGroups = true
end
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
            callback = function() return require("jump2d.search-labels").attach() end
        }
    )
end
function ____exports.install(config)
    hasGroups = false
    ____exports.ensureGroups()
    local keys = config.mappings.start_jumping
    local function action()
        return require("jump2d.keys").forMainKey(keys)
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
return ____exports
