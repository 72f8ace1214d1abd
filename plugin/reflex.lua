-- Generated from src/plugin/reflex.ts by `npm run build`. Do not edit.
local ____exports = {}
local JUMP_KEYS = {
    forward = "f",
    backward = "F",
    ["forward-till"] = "t",
    ["backward-till"] = "T",
    ["repeat"] = ";",
    ["repeat-back"] = ","
}
local JUMP2D_NAMES = {
    "around_object",
    "column",
    "default",
    "diagnostic",
    "inner_object",
    "line_start",
    "query",
    "remote",
    "resume",
    "search",
    "single_character",
    "treesitter",
    "treesitter_search",
    "two_characters",
    "window",
    "word_end",
    "word_start"
}
--- The groups whose names begin with `Reflex` follow the scheme, and are worked out when they are first shown.
local LINKS = {
    ReflexPrompt = "MsgArea",
    MiniJump = "SpellRare",
    JumpTarget = "ReflexTarget",
    JumpHintFirst = "IncSearch",
    JumpHintSecond = "DiffText",
    JumpHintLater = "Underlined",
    JumpLabel = "IncSearch",
    MiniJump2dSpotUnique = "MiniJump2dSpot",
    MiniJump2dDim = "Comment",
    Jump2dLabel = "ReflexLabel",
    Jump2dLabelPrefix = "Jump2dLabel",
    Jump2dLabelAhead = "Jump2dLabel",
    Jump2dMatch = "Search",
    Jump2dMatchNearest = "IncSearch"
}
local ____vim_api_0 = vim.api
local command = ____vim_api_0.nvim_create_user_command
local map = ____vim_api_0.nvim_set_keymap
local function defineMappings()
    local options = {expr = true, noremap = true, silent = true}
    for name, key in pairs(JUMP_KEYS) do
        map("", ("<Plug>(jump-" .. name) .. ")", ("v:lua.require'jump.keys'.press('" .. key) .. "')", options)
    end
    for ____, name in ipairs(JUMP2D_NAMES) do
        local keys = ("<Plug>(jump2d-" .. (string.gsub(name, "_", "-"))) .. ")"
        local action = ("v:lua.require'jump2d.run.mappings'.forName('" .. name) .. "')"
        map("", keys, action, options)
        map("t", keys, action, options)
    end
    map("", "<Plug>(jump2d-next)", "v:lua.require'jump2d.run.traverse'.keysFor(1)", options)
    map("", "<Plug>(jump2d-previous)", "v:lua.require'jump2d.run.traverse'.keysFor(-1)", options)
    for ____, mode in ipairs({"", "c"}) do
        map(mode, "<Plug>(jump2d-toggle-search-labels)", "<Cmd>lua require'jump2d.run.search-hook'.toggleSearchLabels()<CR>", {noremap = true})
    end
end
local function defineCommands()
    command(
        "Jump2d",
        function(____bindingPattern0)
            local args
            args = ____bindingPattern0.args
            return require("jump2d.run.mappings").command(args, JUMP2D_NAMES)
        end,
        {
            nargs = "?",
            bar = true,
            desc = "Jump to a labelled spot",
            complete = function(lead) return require("jump2d.run.mappings").complete(lead, JUMP2D_NAMES) end
        }
    )
    command(
        "Reactive",
        function(____bindingPattern0)
            local args
            args = ____bindingPattern0.args
            return require("reactive.commands.init").run(args)
        end,
        {
            nargs = "*",
            bar = true,
            desc = "Enable, disable, list or inspect highlight presets",
            complete = function(lead, line, cursor) return require("reactive.commands.init").complete(
                lead,
                string.sub(line, 1, cursor)
            ) end
        }
    )
    command(
        "ReactiveStart",
        function() return require("reactive.commands.init").start() end,
        {bar = true, desc = "Paint the highlight presets"}
    )
    command(
        "ReactiveStop",
        function() return require("reactive.commands.init").stop() end,
        {bar = true, desc = "Stop painting the highlight presets"}
    )
    command(
        "ReactiveToggle",
        function() return require("reactive.commands.init").toggle() end,
        {bar = true, desc = "Start or stop painting the presets"}
    )
end
local function defineGroups()
    for name, link in pairs(LINKS) do
        vim.api.nvim_set_hl(0, name, {link = link, default = true})
    end
    local dark = vim.o.background == "dark"
    local fg, bg, ctermfg, ctermbg = unpack(dark and ({"White", "Black", 15, 0}) or ({"Black", "White", 0, 15}), 1, 4)
    local cterm = {bold = true, nocombine = true}
    vim.api.nvim_set_hl(0, "MiniJump2dSpot", {
        fg = fg,
        bg = bg,
        ctermfg = ctermfg,
        ctermbg = ctermbg,
        cterm = cterm,
        bold = true,
        nocombine = true,
        default = true
    })
    vim.api.nvim_set_hl(0, "MiniJump2dSpotAhead", {
        fg = "Grey",
        bg = bg,
        ctermfg = 8,
        ctermbg = ctermbg,
        nocombine = true,
        default = true
    })
end
if vim.g.loaded_reflex == nil then
    vim.g.loaded_reflex = true
    defineMappings()
    defineCommands()
    defineGroups()
    local group = vim.api.nvim_create_augroup("reflex.groups", {clear = true})
    vim.api.nvim_create_autocmd("ColorScheme", {group = group, desc = "Default highlights of the jumps", callback = defineGroups})
end
return ____exports
