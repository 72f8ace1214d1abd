-- Generated from src/jump2d/compat.ts by `npm run build`. Do not edit.
if jit then jit.off(true, true) end
local ____lualib = require("reflex.lualib")
local __TS__ObjectValues = ____lualib.__TS__ObjectValues
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local has = require("reflex.core.compat").has
--- Whether this callback runs because some function is waiting for a key. That shows only on the call stacks.
function ____exports.isScriptWaiting()
    local script, lua = vim.fn.expand(has.state and "<stack>" or "<sfile>"), debug.traceback()
    return __TS__StringIncludes(script, "function ") or __TS__ArraySome(
        {"'getchar", "'input'", "'wait'"},
        function(____, name) return __TS__StringIncludes(lua, name) end
    )
end
function ____exports.isLineConcealed(lineNumber)
    if not has.concealedLines then
        return false
    end
    local ____vim_api_nvim_win_text_height_result_0 = vim.api.nvim_win_text_height(0, {start_row = lineNumber - 1, end_row = lineNumber - 1})
    local all = ____vim_api_nvim_win_text_height_result_0.all
    local fill = ____vim_api_nvim_win_text_height_result_0.fill
    return all == fill
end
--- The extmarks of every namespace that touch the given rows of the current buffer. Before 0.10, only those that start there.
function ____exports.extmarksIn(from, to)
    if has.overlappingExtmarks then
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
--- Whether an operator is waiting or at work; nil where Neovim cannot tell.
function ____exports.isOperatorBusy()
    local ____has_state_1
    if has.state then
        ____has_state_1 = vim.fn.state("o") ~= ""
    else
        ____has_state_1 = ____exports.isScriptWaiting() or nil
    end
    return ____has_state_1
end
function ____exports.highlightQuery(language)
    local ____vim_treesitter_2 = vim.treesitter
    local query = ____vim_treesitter_2.query
    local ____opt_3 = query.get or query.get_query
    if ____opt_3 ~= nil then
        ____opt_3 = ____opt_3(language, "highlights")
    end
    return ____opt_3
end
return ____exports
