-- Generated from src/extra/words/provider.ts by `npm run build`. Do not edit.
local ____exports = {}
local provideGroups = require("reflex.groups").provideGroups
local byteCallbacks = require("extra.words.compat").byteCallbacks
local ____highlighter = require("extra.words.highlighter")
local highlighters = ____highlighter.highlighters
local namespace = ____highlighter.namespace
local GROUP_SOURCES = {MiniHipatternsFixme = "DiagnosticError", MiniHipatternsHack = "DiagnosticWarn", MiniHipatternsTodo = "DiagnosticInfo", MiniHipatternsNote = "DiagnosticHint"}
local function groups()
    local definitions = {}
    for name, source in pairs(GROUP_SOURCES) do
        local id = vim.fn.synIDtrans(vim.api.nvim_get_hl_id_by_name(source))
        local fg = vim.fn.synIDattr(id, "fg", "gui")
        local ctermfg = tonumber(vim.fn.synIDattr(id, "fg", "cterm"))
        local ____name_1 = name
        local ____temp_0
        if fg == "" then
            ____temp_0 = nil
        else
            ____temp_0 = fg
        end
        definitions[____name_1] = {bold = true, reverse = true, fg = ____temp_0, ctermfg = ctermfg}
    end
    return definitions
end
--- A highlight over all of a buffer makes Neovim draw it again, without `:redraw!` wiping the messages.
local function clearAndRedraw(buffer)
    local everything = {
        end_row = vim.api.nvim_buf_line_count(buffer),
        hl_group = "Normal"
    }
    vim.api.nvim_buf_set_extmark(
        buffer,
        namespace,
        0,
        0,
        everything
    )
    vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
end
--- Highlights these in place of an earlier call's. With none, nothing of ours runs during a redraw.
function ____exports.setHighlighters(wanted)
    if #wanted == 0 and #highlighters.active == 0 then
        return
    end
    highlighters.active = wanted
    for ____, buffer in ipairs(vim.api.nvim_list_bufs()) do
        if vim.api.nvim_buf_is_loaded(buffer) then
            clearAndRedraw(buffer)
        end
    end
    if #wanted == 0 then
        vim.api.nvim_set_decoration_provider(namespace, {})
        return
    end
    provideGroups("extra.words", groups)
    local provider = byteCallbacks(function(line, fromCol, toCol) return require("extra.words.painter").paint(line, fromCol, toCol) end)
    provider.on_win = function(_event, _window, buffer) return require("extra.words.painter").beginWindow(buffer) end
    vim.api.nvim_set_decoration_provider(namespace, provider)
end
return ____exports
