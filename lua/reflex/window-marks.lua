-- Generated from src/reflex/window-marks.ts by `npm run build`. Do not edit.
local ____exports = {}
local scoped = {}
local function namespaceOf(window)
    local namespace = vim.api.nvim_create_namespace("reflex.window." .. tostring(window))
    if not (scoped[window] ~= nil) then
        local ____opt_0 = vim.api.nvim__ns_set
        if ____opt_0 ~= nil then
            ____opt_0(namespace, {wins = {window}})
        end
        local ____opt_2 = vim.api.nvim__win_add_ns
        if ____opt_2 ~= nil then
            ____opt_2(window, namespace)
        end
        scoped[window] = true
    end
    return namespace
end
--- The row and the column count from 0. Returns a function that deletes the mark.
function ____exports.setWindowMark(window, row, col, options)
    local buffer, namespace = vim.api.nvim_win_get_buf(window), namespaceOf(window)
    options.strict = false
    if vim.api.nvim__win_add_ns then
        options.scoped = true
    end
    local id = vim.api.nvim_buf_set_extmark(
        buffer,
        namespace,
        row,
        col,
        options
    )
    return function() return vim.api.nvim_buf_is_valid(buffer) and vim.api.nvim_buf_del_extmark(buffer, namespace, id) end
end
return ____exports
