-- Generated from src/extra/compat.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ObjectValues = ____lualib.__TS__ObjectValues
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySort = ____lualib.__TS__ArraySort
local ____exports = {}
local ____compat = require("reflex.compat")
local has = ____compat.has
local ____keycodes = require("reflex.input.keycodes")
local keycodes = ____keycodes.keycodes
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
--- Sends a request, and gives the function that cancels it; or nothing, if the server has gone.
function ____exports.sendRequest(client, method, params, handler, buffer)
    if has.lspClientMethods then
        local modern = client
        local sent, id = modern:request(method, params, handler, buffer)
        return sent and (function() return modern:cancel_request(id) end) or nil
    end
    local sent, id = client.request(method, params, handler, buffer)
    return sent and (function() return client.cancel_request(id) end) or nil
end
--- The keys that set off a mapping. Before 0.8 there is only their notation.
function ____exports.keysOf(mapping)
    return mapping.lhsraw or keycodes(mapping.lhs)
end
--- On 0.7, `nvim_get_option_value` and `nvim_set_option_value` take no buffer.
function ____exports.optionsOf(buffer)
    return vim.bo[buffer]
end
return ____exports
