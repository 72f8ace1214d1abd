-- Generated from src/extra/compat.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ObjectValues = ____lualib.__TS__ObjectValues
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySort = ____lualib.__TS__ArraySort
local ____exports = {}
local has = require("reflex.core.compat").has
local keycodes = require("reflex.core.keys").keycodes
--- The language servers of `buffer` that answer `method`, oldest first.
function ____exports.clientsFor(buffer, method)
    local ____opt_0 = vim.lsp.get_clients
    local clients = ____opt_0 and ____opt_0({bufnr = buffer, method = method}) or __TS__ArrayFilter(
        __TS__ObjectValues(vim.lsp.buf_get_clients(buffer)),
        function(____, client) return client.supports_method(method) end
    )
    return __TS__ArraySort(
        clients,
        function(____, a, b) return a.id - b.id end
    )
end
--- Returns nil if the server has gone.
function ____exports.sendRequest(client, method, params, handler, buffer)
    if has.lspClientMethods then
        local modern = client
        local sent, id = modern:request(method, params, handler, buffer)
        return sent and ({
            id = id,
            cancel = function() return modern:cancel_request(id) end
        }) or nil
    end
    local sent, id = client.request(method, params, handler, buffer)
    return sent and ({
        id = id,
        cancel = function() return client.cancel_request(id) end
    }) or nil
end
--- The keys that set off a mapping. Before 0.8 there is only their notation.
function ____exports.keysOf(mapping)
    return mapping.lhsraw or keycodes(mapping.lhs)
end
--- The file type that a file of this name, with the buffer's text, would get. No FileType event fires.
function ____exports.detectFiletype(buffer, path)
    if has.filetypeMatch then
        return vim.filetype.match({filename = path, buf = buffer})
    end
    local ignored = vim.api.nvim_get_option_value("eventignore", {})
    vim.api.nvim_set_option_value("eventignore", "FileType", {})
    local detect = "silent! doautocmd <nomodeline> filetypedetect BufRead " .. vim.fn.fnameescape(path)
    vim.api.nvim_buf_call(
        buffer,
        function()
            vim.bo.filetype = ""
            vim.api.nvim_command(detect)
        end
    )
    vim.api.nvim_set_option_value("eventignore", ignored, {})
    local ____opt_2 = vim.bo[buffer]
    return ____opt_2 and ____opt_2.filetype
end
--- Releases of mini.pick that know `prompt_caret` set up cleanly on Neovim 0.7 and 0.8, but fail when started.
function ____exports.canRunMiniPick(windowConfig)
    return has.floatTitles or windowConfig.prompt_caret == nil
end
--- An older Neovim places a float that is relative to another by where that one was last drawn.
function ____exports.settleFloats()
    if not has.modernFloats then
        vim.cmd("redraw")
    end
end
--- Older releases of mini.pick take no second argument, and would set all the matches.
function ____exports.canSetSelection(setIndexes)
    return debug.getinfo(setIndexes, "u").nparams ~= 1
end
--- From 0.12, `vim.diff` is deprecated.
function ____exports.diffLines(old, now)
    local ____opt_4 = vim.text
    return (____opt_4 and ____opt_4.diff or vim.diff)(old, now, {result_type = "indices"})
end
--- From 0.13, `vim.uri_to_fname` is deprecated.
function ____exports.pathOfUri(uri)
    local ____opt_6 = vim.uri
    return (____opt_6 and ____opt_6.to_fname or vim.uri_to_fname)(uri)
end
return ____exports
