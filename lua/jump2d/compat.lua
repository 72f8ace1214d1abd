-- Generated from src/ by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ObjectValues = ____lualib.__TS__ObjectValues
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____compat = require("reflex.compat")
local has = ____compat.has
function ____exports.invalidate(window)
    if vim.api.nvim__redraw then
        vim.api.nvim__redraw({win = window, valid = false, flush = false})
    else
        local ____opt_0 = vim.api.nvim__buf_redraw_range
        if ____opt_0 ~= nil then
            ____opt_0(
                vim.api.nvim_win_get_buf(window),
                0,
                vim.fn.line("w$", window) + 1
            )
        end
    end
end
function ____exports.abandonOperator()
    local message = vim.v.errmsg
    if has.errorEcho then
        vim.api.nvim_echo({{""}}, false, {err = true})
    else
        vim.api.nvim_err_writeln("")
    end
    vim.v.errmsg = message
end
function ____exports.columnAtCell(lineNumber, cell)
    if has.virtcol2col then
        return math.max(
            vim.fn.virtcol2col(0, lineNumber, cell),
            1
        )
    end
    local low = 1
    local high = math.min(
        vim.fn.col({lineNumber, "$"}) - 1,
        cell * 16
    )
    while low < high do
        local middle = math.floor((low + high) / 2)
        if vim.fn.virtcol({lineNumber, middle}) < cell then
            low = middle + 1
        else
            high = middle
        end
    end
    return low
end
function ____exports.isLineConcealed(lineNumber)
    if not has.concealedLines then
        return false
    end
    local ____vim_api_nvim_win_text_height_result_2 = vim.api.nvim_win_text_height(0, {start_row = lineNumber - 1, end_row = lineNumber - 1})
    local all = ____vim_api_nvim_win_text_height_result_2.all
    local fill = ____vim_api_nvim_win_text_height_result_2.fill
    return all == fill
end
function ____exports.extmarksIn(from, to)
    if has.inlineText then
        return vim.api.nvim_buf_get_extmarks(
            0,
            -1,
            from,
            to,
            {details = true, overlap = true}
        )
    end
    return __TS__ArrayFlatMap(
        __TS__ObjectValues(vim.api.nvim_get_namespaces()),
        function(____, namespace) return vim.api.nvim_buf_get_extmarks(
            0,
            namespace,
            from,
            to,
            {details = true}
        ) end
    )
end
function ____exports.isOperatorBusy()
    if has.state then
        return vim.fn.state("o") ~= ""
    end
    local stack = vim.fn.expand("<sfile>") .. debug.traceback()
    local ____temp_3
    if vim.startswith(stack, "function ") or __TS__StringIncludes(stack, "'getchar") or __TS__StringIncludes(stack, "'input'") then
        ____temp_3 = true
    else
        ____temp_3 = nil
    end
    return ____temp_3
end
function ____exports.highlightQuery(language)
    local ____vim_treesitter_4 = vim.treesitter
    local query = ____vim_treesitter_4.query
    local ____opt_5 = query.get or query.get_query
    if ____opt_5 ~= nil then
        ____opt_5 = ____opt_5(language, "highlights")
    end
    return ____opt_5
end
function ____exports.interpreted(run)
    if not (jit and jit.status()) then
        return run()
    end
    jit.off()
    local result = run()
    jit.on()
    return result
end
return ____exports
