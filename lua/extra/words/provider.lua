-- Generated from src/extra/words/provider.ts by `npm run build`. Do not edit.
local ____exports = {}
local provideGroups = require("reflex.core.color.groups").provideGroups
local rowCallbacks = require("reflex.core.decorations").rowCallbacks
local columnAtCell = require("reflex.core.text.position").columnAtCell
local ____highlighter = require("extra.words.highlighter")
local highlighters = ____highlighter.highlighters
local namespace = ____highlighter.namespace
local ____marks = require("extra.words.marks")
local searchesOf = ____marks.searchesOf
local visitMarks = ____marks.visitMarks
local ____persistent = require("extra.words.persistent")
local checkPersistentMarks = ____persistent.checkPersistentMarks
local needsPersistentMark = ____persistent.needsPersistentMark
local requestPersistentMark = ____persistent.requestPersistentMark
--- Room for multibyte and concealed text.
local BYTES_PER_CELL = 4
--- A line no longer than this is searched whole, without asking where the window is scrolled to.
local SHORT_LINE = 1000
--- What is looked for in the window that is being drawn.
local drawing = {searches = {}}
local function beginWindow(buffer)
    drawing.searches = searchesOf(buffer)
    checkPersistentMarks(buffer, #drawing.searches > 0)
    return #drawing.searches > 0
end
--- The bytes of a line that the current window may show.
local function visibleColumns(line, length)
    local ____vim_fn_winsaveview_result_0 = vim.fn.winsaveview()
    local leftcol = ____vim_fn_winsaveview_result_0.leftcol
    local skipcol = ____vim_fn_winsaveview_result_0.skipcol
    local topline = ____vim_fn_winsaveview_result_0.topline
    local wraps = vim.wo.wrap
    local hiddenCells = wraps and (line == topline and skipcol or 0) or leftcol
    local shownCells = vim.api.nvim_win_get_width(0) * (wraps and vim.api.nvim_win_get_height(0) or 1)
    local fromCol = hiddenCells == 0 and 1 or columnAtCell(line, hiddenCells + 1)
    return {
        fromCol,
        math.min(
            fromCol + math.max(shownCells * BYTES_PER_CELL, SHORT_LINE),
            length
        )
    }
end
local function paintRow(window, buffer, row)
    local line = row + 1
    local length = vim.api.nvim_buf_get_offset(buffer, line) - vim.api.nvim_buf_get_offset(buffer, row) - 1
    local fromCol, toCol = unpack(
        length <= SHORT_LINE and ({1, SHORT_LINE}) or vim.api.nvim_win_call(
            window,
            function() return visibleColumns(line, length) end
        ),
        1,
        2
    )
    visitMarks(
        buffer,
        drawing.searches,
        {line = line, fromCol = fromCol, toCol = toCol},
        function(____bindingPattern0, options)
            local col
            col = ____bindingPattern0.from_col
            if col > toCol then
                return
            end
            if needsPersistentMark(options) then
                requestPersistentMark(buffer, line, col)
            else
                options.ephemeral = true
                vim.api.nvim_buf_set_extmark(
                    buffer,
                    namespace,
                    row,
                    col - 1,
                    options
                )
            end
        end
    )
end
local GROUP_SOURCES = {MiniHipatternsFixme = "DiagnosticError", MiniHipatternsHack = "DiagnosticWarn", MiniHipatternsTodo = "DiagnosticInfo", MiniHipatternsNote = "DiagnosticHint"}
local function groups()
    local definitions = {}
    for name, source in pairs(GROUP_SOURCES) do
        local id = vim.fn.synIDtrans(vim.api.nvim_get_hl_id_by_name(source))
        local fg = vim.fn.synIDattr(id, "fg", "gui")
        local ctermfg = tonumber(vim.fn.synIDattr(id, "fg", "cterm"))
        local ____name_2 = name
        local ____temp_1
        if fg == "" then
            ____temp_1 = nil
        else
            ____temp_1 = fg
        end
        definitions[____name_2] = {bold = true, reverse = true, fg = ____temp_1, ctermfg = ctermfg}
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
    local provider = rowCallbacks(paintRow)
    provider.on_win = function(_event, _window, buffer) return beginWindow(buffer) end
    vim.api.nvim_set_decoration_provider(namespace, provider)
end
return ____exports
